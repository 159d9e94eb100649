import { type Lifecycle, logger, UnauthorizedError } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { Settings } from "../../settings.ts";
import type { ClerkApi } from "../../shared/adapters/clerk-api.ts";
import { createProfileFetcher } from "./adapters/clerk/fetch-profile.ts";
import { watchSigningKeys } from "./adapters/clerk/signing-keys.ts";
import { createSessionVerifier, type VerifySession } from "./adapters/clerk/verify-session.ts";
import { createGuard, type GuardDependencies } from "./adapters/http/guard.ts";
import { createSignInUseCase, type SignInDependencies } from "./application/use-cases/sign-in.ts";

interface Dependencies
  extends Omit<SignInDependencies, "fetchProfile">,
    Pick<GuardDependencies, "findMembership" | "limitRate"> {
  settings: Pick<Settings, "ADMIN_API_TOKEN" | "CLERK_JWT_KEY" | "CLERK_AUTHORIZED_PARTIES" | "sessionsEnabled">;
  clerk: ClerkApi | undefined;
  lifecycle: Pick<Lifecycle, "onShutdown">;
}

export interface AuthModule {
  /** Call it before any route is registered. */
  guard(app: FastifyInstance): void;
}

async function chooseVerifier({ settings, clerk, lifecycle }: Dependencies): Promise<VerifySession> {
  const { CLERK_JWT_KEY: jwtKey, CLERK_AUTHORIZED_PARTIES: parties } = settings;
  if (jwtKey) return createSessionVerifier(async () => jwtKey, parties);
  if (clerk && settings.sessionsEnabled) {
    const keys = watchSigningKeys(clerk);
    lifecycle.onShutdown(keys.stop);
    return createSessionVerifier(keys.find, parties);
  }
  logger.info(
    "Session routes answer 401: set CLERK_JWT_KEY, or CLERK_SECRET_KEY and CLERK_PUBLISHABLE_KEY, to turn them on.",
  );
  return () => Promise.reject(new UnauthorizedError("Invalid session token", { reason: "sessions-off" }));
}

export async function createAuthModule(dependencies: Dependencies): Promise<AuthModule> {
  return {
    guard: createGuard({
      ...dependencies,
      adminToken: dependencies.settings.ADMIN_API_TOKEN,
      verifySession: await chooseVerifier(dependencies),
      signIn: createSignInUseCase({ ...dependencies, fetchProfile: createProfileFetcher(dependencies.clerk) }),
    }),
  };
}

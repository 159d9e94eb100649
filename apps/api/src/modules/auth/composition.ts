import { type Lifecycle, logger, UnauthorizedError } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { watchSigningKeys } from "./adapters/clerk/signing-keys.ts";
import { createSessionVerifier, type VerifySession } from "./adapters/clerk/verify-session.ts";
import { createGuard, type GuardDependencies } from "./adapters/http/guard.ts";
import { createSignInUseCase, type SignInDependencies } from "./application/use-cases/sign-in.ts";

interface Dependencies extends SignInDependencies, Omit<GuardDependencies, "verifySession" | "signIn"> {
  /** The first of these three that is given verifies sessions: a PEM, Clerk's JWKS, or the key of `rosterd token`. */
  jwtKey: string | undefined;
  jwksFrom: ClerkApi | undefined;
  readLocalKey: (() => string | undefined) | undefined;
  authorizedParties: string[] | undefined;
  lifecycle: Pick<Lifecycle, "onShutdown">;
}

export interface AuthModule {
  /** Call it before any route is registered. */
  guard(app: FastifyInstance): void;
}

function chooseVerifier({ jwtKey, jwksFrom, readLocalKey, authorizedParties, lifecycle }: Dependencies): VerifySession {
  if (jwtKey) return createSessionVerifier(async () => jwtKey, authorizedParties);
  if (jwksFrom) {
    const keys = watchSigningKeys(jwksFrom);
    lifecycle.onShutdown(keys.stop);
    return createSessionVerifier(keys.find, authorizedParties);
  }
  return createSessionVerifier(async () => {
    const key = readLocalKey?.();
    if (key) return key;
    throw new UnauthorizedError("Invalid session token", { reason: "sessions-off" });
  });
}

function sayIfSessionsAreOff({ jwtKey, jwksFrom, readLocalKey }: Dependencies): void {
  if (jwtKey || jwksFrom) return;
  const but = readLocalKey ? ', except to a token from "rosterd token"' : "";
  logger.info(
    `Session routes answer 401${but}: set CLERK_JWT_KEY, or CLERK_SECRET_KEY and CLERK_PUBLISHABLE_KEY, to turn them on.`,
  );
}

export function createAuthModule(dependencies: Dependencies): AuthModule {
  const guard = createGuard({
    ...dependencies,
    verifySession: chooseVerifier(dependencies),
    signIn: createSignInUseCase(dependencies),
  });
  return {
    guard(app) {
      guard(app);
      // Not before, so that a start which fails says nothing but why.
      app.addHook("onReady", async () => sayIfSessionsAreOff(dependencies));
    },
  };
}

import { describeError, logger } from "@rosterd/kernel";
import type { ClerkApi } from "../../../../shared/adapters/clerk-api.ts";
import { readUser } from "../../../../shared/domain/clerk-json.ts";
import type { SignInDependencies } from "../../application/use-cases/sign-in.ts";

const TIMEOUT_MS = 2000;

export function createProfileFetcher(clerk: ClerkApi | undefined): SignInDependencies["fetchProfile"] {
  return async (id) => {
    try {
      const reply = await clerk?.getOnce(`/users/${encodeURIComponent(id)}`, TIMEOUT_MS);
      const profile = reply?.read(readUser, reply.body);
      return profile?.id === id ? profile : undefined;
    } catch (error) {
      logger.warn({ problem: describeError(error) }, "auth.profile.unavailable");
      return undefined;
    }
  };
}

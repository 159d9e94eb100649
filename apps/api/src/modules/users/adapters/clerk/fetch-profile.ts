import { describeError, logger } from "@rosterd/kernel";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { FetchProfile } from "../../application/use-cases/ensure-user.ts";
import { readUser } from "../../domain/read-user.ts";

const TIMEOUT_MS = 2000;

export function createProfileFetcher(clerk: ClerkApi | undefined): FetchProfile {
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

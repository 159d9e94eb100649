import type { Commit } from "#mirror/application/ports.ts";
import type { Snapshot } from "#mirror/domain/versions.ts";
import type { User, UserProfile } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";
import { registerByIdentityProviderId } from "./register-by-identity-provider-id.ts";

/** The user with this Clerk id, or their tombstone. A user who is here before their webhook is registered on the spot. */
export type EnsureUser = (identityProviderUserId: string) => Promise<User>;

/** Undefined when Clerk does not answer in time. */
export type FetchProfile = (identityProviderUserId: string) => Promise<Snapshot<UserProfile> | undefined>;

interface Dependencies {
  users: Pick<UserRepository, "find">;
  commit: Commit;
  fetchProfile: FetchProfile;
}

export function createEnsureUserUseCase({ users, commit, fetchProfile }: Dependencies): EnsureUser {
  // A page's first requests come together. They share one call to Clerk.
  const registering = new Map<string, Promise<User>>();

  async function register(identityProviderUserId: string): Promise<User> {
    const profile = await fetchProfile(identityProviderUserId);
    await commit(registerByIdentityProviderId({ identityProviderUserId, profile }));
    return (await users.find(identityProviderUserId)) as User;
  }

  return async (id) => {
    const user = await users.find(id);
    if (user) return user;
    const registration = registering.get(id) ?? register(id).finally(() => registering.delete(id));
    registering.set(id, registration);
    return registration;
  };
}

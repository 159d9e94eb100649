import type { Snapshot } from "#shared/domain/merge.ts";
import { asUser, type User, type UserProfile } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";
import type { RegisterByIdentityProviderId } from "./register-by-identity-provider-id.ts";

/** The user with this Clerk id, or their tombstone. One who has beaten their webhook here is registered on the spot. */
export type EnsureUser = (identityProviderUserId: string) => Promise<User>;

/** Undefined when Clerk does not answer in time. */
export type FetchProfile = (identityProviderUserId: string) => Promise<Snapshot<UserProfile> | undefined>;

interface Dependencies {
  users: Pick<UserRepository, "find">;
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  fetchProfile: FetchProfile;
}

export function createEnsureUserUseCase({
  users,
  registerByIdentityProviderId,
  fetchProfile,
}: Dependencies): EnsureUser {
  // A page's first requests come together. They share one call to Clerk.
  const registering = new Map<string, Promise<User>>();

  function register(identityProviderUserId: string): Promise<User> {
    const registration =
      registering.get(identityProviderUserId) ??
      fetchProfile(identityProviderUserId)
        .then((profile) => registerByIdentityProviderId({ identityProviderUserId, profile, source: "sign-in" }))
        .then(({ user }) => asUser(user))
        .finally(() => registering.delete(identityProviderUserId));
    registering.set(identityProviderUserId, registration);
    return registration;
  }

  return async (identityProviderUserId) =>
    (await users.find(identityProviderUserId)) ?? register(identityProviderUserId);
}

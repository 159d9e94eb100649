import type { RegisterByIdentityProviderId } from "../../../../shared/application/ports.ts";
import type { SignedInUser } from "../../../../shared/domain/access.ts";
import type { Snapshot } from "../../../../shared/domain/merge.ts";
import type { User, UserProfile } from "../../../../shared/domain/records.ts";
import { admitUser, type Session } from "../../domain/admission.ts";

export type SignIn = (session: Session) => Promise<SignedInUser>;

export interface SignInDependencies {
  findUser(identityProviderUserId: string): Promise<User | undefined>;
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  /** Undefined when Clerk does not answer in time. */
  fetchProfile(identityProviderUserId: string): Promise<Snapshot<UserProfile> | undefined>;
}

/** A valid session proves that the user exists, so one who beats their webhook here is registered on the spot. */
export function createSignInUseCase({
  findUser,
  registerByIdentityProviderId,
  fetchProfile,
}: SignInDependencies): SignIn {
  // A page's first requests come together. They share one call to Clerk.
  const registering = new Map<string, Promise<User>>();

  function register(identityProviderUserId: string): Promise<User> {
    const registration =
      registering.get(identityProviderUserId) ??
      fetchProfile(identityProviderUserId)
        .then((profile) => registerByIdentityProviderId({ identityProviderUserId, profile, source: "sign-in" }))
        .then(({ user }) => user)
        .finally(() => registering.delete(identityProviderUserId));
    registering.set(identityProviderUserId, registration);
    return registration;
  }

  return async ({ id: sessionId, identityProviderUserId, actorId }) => {
    const user = (await findUser(identityProviderUserId)) ?? (await register(identityProviderUserId));
    admitUser(user);
    return { kind: "user", userId: user.id, identityProviderUserId, sessionId, ...(actorId && { actorId }) };
  };
}

import type { SignedInUser } from "#shared/domain/access.ts";
import { type Account, admitUser, type Session } from "../../domain/admission.ts";

export type SignIn = (session: Session) => Promise<SignedInUser>;

export interface SignInDependencies {
  /** Finds the user, or registers them through `registerByIdentityProviderId`. */
  ensureUser(identityProviderUserId: string): Promise<Account>;
}

/** A valid session proves that the user exists, so one who beats their webhook here is registered on the spot. */
export function createSignInUseCase({ ensureUser }: SignInDependencies): SignIn {
  return async ({ id: sessionId, identityProviderUserId, actorId }) => {
    const user = await ensureUser(identityProviderUserId);
    admitUser(user);
    return { kind: "user", userId: user.id, identityProviderUserId, sessionId, ...(actorId && { actorId }) };
  };
}

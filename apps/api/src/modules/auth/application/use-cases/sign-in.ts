import type { SignedInUser } from "#shared/domain/access.ts";
import { type Account, admitUser, type Session } from "../../domain/admission.ts";

export type SignIn = (session: Session) => Promise<SignedInUser>;

export interface SignInDependencies {
  /** Finds the user, or registers them through `registerByIdentityProviderId`. */
  ensureUser(identityProviderUserId: string): Promise<Account>;
  isSessionOver(sessionId: string): Promise<boolean>;
}

/** A valid session proves that the user exists, so one who beats their webhook here is registered on the spot. */
export function createSignInUseCase({ ensureUser, isSessionOver }: SignInDependencies): SignIn {
  return async ({ id: sessionId, identityProviderUserId, actorId }) => {
    const [user, isOver] = await Promise.all([ensureUser(identityProviderUserId), isSessionOver(sessionId)]);
    admitUser(user, isOver);
    return { kind: "user", userId: user.id, identityProviderUserId, sessionId, ...(actorId && { actorId }) };
  };
}

import { earliest, type Snapshot } from "../../../shared/domain/merge.ts";
import { BLANK_USER, type User, type UserProfile } from "../../../shared/domain/records.ts";

type Ids = Pick<User, "id" | "identityProviderUserId">;

export function liveUser({ id, identityProviderUserId }: Ids, profile?: Snapshot<UserProfile>): User {
  return {
    id,
    identityProviderUserId,
    version: profile?.version ?? null,
    deletedAt: null,
    ...(profile?.fields ?? BLANK_USER),
  };
}

/** Ids only: the person's data is gone, and the application's foreign keys still hold. */
export function erasedUser(user: Ids & Partial<User>, deletedAt: string): User {
  return { ...liveUser(user), deletedAt: earliest(deletedAt, user.deletedAt) };
}

export function hasProfile(user: User | undefined): boolean {
  return Boolean(user?.version);
}

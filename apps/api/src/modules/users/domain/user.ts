import type { MergeRules } from "../../../shared/domain/merge-fields.ts";
import { BLANK_USER, type User, type UserProfile } from "../../../shared/domain/records.ts";

export type UserIds = Pick<User, "id" | "identityProviderUserId">;

export const USER_RULES: MergeRules<UserProfile> = {
  blank: BLANK_USER,
  // Clerk sends no event for a sign-in, nor when a lock lapses. The API's seconds make `lockedUntil` vary too.
  quietFields(held, { lastSignInAt = held.lastSignInAt }) {
    const quiet: (keyof UserProfile)[] = ["lastSignInAt", "lockedUntil"];
    if (lastSignInAt !== held.lastSignInAt) quiet.push("updatedAt");
    if (held.lockedUntil && held.lockedUntil <= new Date().toISOString()) quiet.push("locked");
    return quiet;
  },
};

/** Ids only. As a tombstone, the person's data is gone, and the application's foreign keys still hold. */
export function bareUser({ id, identityProviderUserId }: UserIds): User {
  return { id, identityProviderUserId, version: null, deletedAt: null, ...BLANK_USER };
}

export function hasProfile(user: User | undefined): boolean {
  return Boolean(user?.version);
}

/** As Clerk writes it. In a query, a "+" that is not encoded arrives as a space. */
export function asPhoneNumber(text: string): string {
  return `+${text.replace(/[\s()+.-]/g, "")}`;
}

import type { MergeRules } from "#shared/domain/merge-fields.ts";
import {
  BLANK_CLERK_FIELDS,
  type ClerkFields,
  type Identified,
  type Metadata,
  type Mirrored,
} from "#shared/domain/records.ts";

export interface UserProfile extends ClerkFields {
  email: string | null;
  emailVerified: boolean;
  emails: string[];
  phone: string | null;
  username: string | null;
  firstName: string | null;
  lastName: string | null;
  imageUrl: string | null;
  externalId: string | null;
  banned: boolean;
  locked: boolean;
  /** When the lock lapses, of which Clerk sends no word. Null with `locked` is for ever. */
  lockedUntil: string | null;
  /** Removed by directory sync. */
  deprovisioned: boolean;
  unsafeMetadata: Metadata;
  lastSignInAt: string | null;
}

export interface User extends UserProfile, Identified {
  /** Clerk's id. `id` is Rosterd's, usr_..., and stable for life. */
  identityProviderUserId: string;
}

export type UserRow = User & Mirrored;

export const USER_CHANGES = ["user.registered", "user.updated", "user.deleted"] as const;
export type UserChanges = Record<(typeof USER_CHANGES)[number], { user: User }>;

const BLANK_USER: UserProfile = {
  ...BLANK_CLERK_FIELDS,
  email: null,
  emailVerified: false,
  emails: [],
  phone: null,
  username: null,
  firstName: null,
  lastName: null,
  imageUrl: null,
  externalId: null,
  banned: false,
  locked: false,
  lockedUntil: null,
  deprovisioned: false,
  unsafeMetadata: {},
  lastSignInAt: null,
};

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
export function bareUser({ id, identityProviderUserId }: UserIds): UserRow {
  return { id, identityProviderUserId, version: null, deletedAt: null, ...BLANK_USER };
}

export function hasProfile(user: UserRow | undefined): boolean {
  return Boolean(user?.version);
}

/** As Clerk writes it. In a query, a "+" that is not encoded arrives as a space. */
export function asPhoneNumber(text: string): string {
  return `+${text.replace(/[\s()+.-]/g, "")}`;
}

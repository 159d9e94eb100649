import type { MergeRules } from "#shared/domain/merge-fields.ts";
import {
  BLANK_CLERK_FIELDS,
  type ClerkFields,
  type Identified,
  type Metadata,
  type Mirrored,
} from "#shared/domain/records.ts";
import { allOf, type Identity, type IdentityLists } from "./identities.ts";

interface UserFields extends ClerkFields {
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
  locale: string | null;
  twoFactorEnabled: boolean;
  legalAcceptedAt: string | null;
  lastSignInAt: string | null;
  /** Clerk keeps it to the day. */
  lastActiveAt: string | null;
}

export interface UserProfile extends UserFields, IdentityLists {}

export interface User extends UserFields, Identified {
  /** Clerk's id. `id` is Rosterd's, usr_..., and stable for life. */
  identityProviderUserId: string;
  identities: Identity[];
}

export type UserRow = UserProfile & UserIds & Mirrored;

export function asUser({ oauthAccounts, enterpriseAccounts, wallets, ...fields }: UserRow): User {
  return { ...fields, identities: allOf({ oauthAccounts, enterpriseAccounts, wallets }) };
}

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
  locale: null,
  twoFactorEnabled: false,
  legalAcceptedAt: null,
  lastSignInAt: null,
  lastActiveAt: null,
  oauthAccounts: [],
  enterpriseAccounts: [],
  wallets: [],
};

export type UserIds = Pick<User, "id" | "identityProviderUserId">;

export const USER_RULES: MergeRules<UserProfile> = {
  blank: BLANK_USER,
  // Clerk sends no event for a sign-in or a visit, nor when a lock lapses. The API's seconds make `lockedUntil` vary too.
  quietFields(held, { lastSignInAt = held.lastSignInAt, lastActiveAt = held.lastActiveAt }) {
    const quiet: (keyof UserProfile)[] = ["lastSignInAt", "lastActiveAt", "lockedUntil"];
    if (lastSignInAt !== held.lastSignInAt || lastActiveAt !== held.lastActiveAt) quiet.push("updatedAt");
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

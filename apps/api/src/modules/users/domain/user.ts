import type { Mirrored } from "#mirror/domain/versions.ts";
import type { ClerkFields, Identified, Metadata } from "#shared/domain/records.ts";
import type { Identity, IdentityLists } from "./identities.ts";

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

export interface UserProfile extends UserFields, IdentityLists {
  /** Every address that the user has ever verified, other than their present primary one, in lower case. */
  otherVerifiedEmails: string[];
}

export interface User extends UserFields, Identified {
  /** Clerk's id. `id` is Rosterd's, usr_..., and stable for life. */
  identityProviderUserId: string;
  identities: Identity[];
}

export type UserRow = UserProfile & Mirrored & Pick<User, "identityProviderUserId">;

export type UserChanges = Record<"user.registered" | "user.updated" | "user.deleted", { user: User }>;

/** As Clerk writes it. In a query, a "+" that is not encoded arrives as a space. */
export function asPhoneNumber(text: string): string {
  return `+${text.replace(/[\s()+.-]/g, "")}`;
}

/** The mirror's vocabulary, which all modules share. Times are ISO 8601 strings. */

export type Metadata = Record<string, unknown>;

interface ClerkFields {
  publicMetadata: Metadata;
  privateMetadata: Metadata;
  createdAt: string | null;
  updatedAt: string | null;
}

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

export interface OrganizationProfile extends ClerkFields {
  name: string | null;
  slug: string | null;
  imageUrl: string | null;
}

export interface MembershipProfile extends ClerkFields {
  organizationId: string | null;
  identityProviderUserId: string | null;
  role: string | null;
  permissions: string[];
}

/** What the merge rules keep beside a row. It is stored, so a later release must be able to read it. */
export interface Provenance {
  /** The row's version when this was written. If it differs, a release that keeps no provenance has written the row. */
  version?: string;
  /** The versions of the fields that the newest snapshot lacked. */
  older?: Record<string, string>;
  instanceId?: string;
  /** A tombstone that sync may take back. */
  inferred?: true;
}

export interface Mirrored {
  id: string;
  /** Of the newest snapshot that the row holds. Null when it holds none: a tombstone, or a user who has only signed in. */
  version: string | null;
  deletedAt: string | null;
  /** These two are read only inside a unit of work. The second is of the last snapshot that sync found to be the same. */
  provenance?: Provenance | null;
  confirmedVersion?: string | null;
}

export interface User extends UserProfile, Mirrored {
  identityProviderUserId: string;
}
export interface Organization extends OrganizationProfile, Mirrored {}
export interface Membership extends MembershipProfile, Mirrored {}

const BLANK: ClerkFields = { publicMetadata: {}, privateMetadata: {}, createdAt: null, updatedAt: null };

export const BLANK_USER: UserProfile = {
  ...BLANK,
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
export const BLANK_ORGANIZATION: OrganizationProfile = { ...BLANK, name: null, slug: null, imageUrl: null };
export const BLANK_MEMBERSHIP: MembershipProfile = {
  ...BLANK,
  organizationId: null,
  identityProviderUserId: null,
  role: null,
  permissions: [],
};

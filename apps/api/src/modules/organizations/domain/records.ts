import { userKey } from "#shared/domain/merge.ts";
import { BLANK_CLERK_FIELDS, type ClerkFields, type Identified, type Mirrored } from "#shared/domain/records.ts";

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

export interface Organization extends OrganizationProfile, Identified {}
export interface Membership extends MembershipProfile, Identified {}
export type OrganizationRow = Organization & Mirrored;
export type MembershipRow = Membership & Mirrored;

export const ORGANIZATION_CHANGES = ["organization.created", "organization.updated", "organization.deleted"] as const;
export const MEMBERSHIP_CHANGES = ["membership.created", "membership.updated", "membership.deleted"] as const;
export type OrganizationChanges = Record<(typeof ORGANIZATION_CHANGES)[number], { organization: Organization }>;
export type MembershipChanges = Record<(typeof MEMBERSHIP_CHANGES)[number], { membership: Membership }>;

export const BLANK_ORGANIZATION: OrganizationProfile = {
  ...BLANK_CLERK_FIELDS,
  name: null,
  slug: null,
  imageUrl: null,
};
export const BLANK_MEMBERSHIP: MembershipProfile = {
  ...BLANK_CLERK_FIELDS,
  organizationId: null,
  identityProviderUserId: null,
  role: null,
  permissions: [],
};

export const organizationKeys = (id: string): string[] => [`organization:${id}`];

/** With its parents', since it relies on their not being deleted. */
export function membershipKeys(id: string, of?: Partial<MembershipProfile>): string[] {
  return [
    `membership:${id}`,
    ...(of?.organizationId ? organizationKeys(of.organizationId) : []),
    ...(of?.identityProviderUserId ? [userKey(of.identityProviderUserId)] : []),
  ];
}

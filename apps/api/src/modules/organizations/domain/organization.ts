import { eitherOf, reader, text, timesOf, whole } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_CLERK_FIELDS, type ClerkFields, type Identified } from "#shared/domain/records.ts";

export interface OrganizationProfile extends ClerkFields {
  name: string | null;
  slug: string | null;
  imageUrl: string | null;
  /** Clerk's id of the user. */
  createdBy: string | null;
  /** 0 is no limit. */
  maxAllowedMemberships: number | null;
}

export interface Organization extends OrganizationProfile, Identified {}
export type OrganizationChanges = ChangesOf<"organization", Organization>;

export const ORGANIZATION: RecordKind<OrganizationProfile> = {
  name: "organization",
  kind: "organizations",
  clerkEvents: { merges: ["organization.created", "organization.updated"], deletes: ["organization.deleted"] },
  blank: {
    ...BLANK_CLERK_FIELDS,
    name: null,
    slug: null,
    imageUrl: null,
    createdBy: null,
    maxAllowedMemberships: null,
  },
  read: reader((data, metadata) => ({
    name: text(data.name),
    slug: text(data.slug),
    imageUrl: text(eitherOf(data.image_url, data.logo_url)),
    createdBy: text(data.created_by),
    maxAllowedMemberships: whole(data.max_allowed_memberships),
    publicMetadata: metadata(data.public_metadata),
    privateMetadata: metadata(data.private_metadata),
    ...timesOf(data),
  })),
};

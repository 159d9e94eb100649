import { defineKind, METADATA_AND_TIME_FIELDS } from "#mirror/domain/kind.ts";
import { eitherOf, reader, text, timesOf, whole } from "#mirror/domain/read-snapshot.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkFields, Identified } from "#shared/domain/records.ts";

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

declare module "#shared/domain/events.ts" {
  interface Changes extends OrganizationChanges {}
}

export const ORGANIZATION = defineKind<OrganizationProfile>({
  name: "organization",
  plural: "organizations",
  clerkEvents: { merges: ["organization.created", "organization.updated"], deletes: ["organization.deleted"] },
  fields: {
    name: "text",
    slug: "text",
    imageUrl: "text",
    createdBy: "text",
    maxAllowedMemberships: "integer",
    ...METADATA_AND_TIME_FIELDS,
  },
  listing: { path: "/organizations", countPath: "/organizations?limit=1" },
  hasLongDeletes: true,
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
});

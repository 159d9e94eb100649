import { defineKind, METADATA_AND_TIME_FIELDS } from "#mirror/domain/kind.ts";
import { link, reader, text, timesOf } from "#mirror/domain/read-snapshot.ts";
import { objectOf, textsOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkFields, Identified } from "#shared/domain/records.ts";
import { decideAndNoteTimes } from "./membership-times.ts";

export interface MembershipProfile extends ClerkFields {
  organizationId: string | null;
  identityProviderUserId: string | null;
  role: string | null;
  permissions: string[];
}

export interface Membership extends MembershipProfile, Identified {}
export type MembershipChanges = ChangesOf<"membership", Membership>;

declare module "#shared/domain/events.ts" {
  interface Changes extends MembershipChanges {}
}

export const MEMBERSHIP = defineKind<MembershipProfile>({
  name: "membership",
  plural: "memberships",
  clerkEvents: {
    merges: ["organizationMembership.created", "organizationMembership.updated"],
    deletes: ["organizationMembership.deleted"],
  },
  parents: { user: "identityProviderUserId", organization: "organizationId" },
  fields: {
    organizationId: "text",
    identityProviderUserId: "text",
    role: "text",
    permissions: "texts",
    ...METADATA_AND_TIME_FIELDS,
  },
  listing: {
    path: "/organization_memberships",
    countPath: "/organization_memberships?limit=1",
    locate: ({ ownerId }) =>
      ownerId
        ? { list: `/users/${encodeURIComponent(ownerId)}/organization_memberships` }
        : { list: "/organization_memberships", isOrdered: true },
  },
  decide: decideAndNoteTimes,
  isUsable: ({ organizationId }) => Boolean(organizationId),
  embeds: (data) => [["organizations", data.organization]],
  read: reader((data, metadata) => ({
    organizationId: link(objectOf(data.organization).id),
    identityProviderUserId: link(objectOf(data.public_user_data).user_id),
    role: text(data.role),
    permissions: data.permissions === undefined ? undefined : textsOf(data.permissions),
    publicMetadata: metadata(data.public_metadata),
    privateMetadata: metadata(data.private_metadata),
    ...timesOf(data),
  })),
});

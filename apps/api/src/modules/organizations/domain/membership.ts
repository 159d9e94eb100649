import { link, objectOf, reader, text, textsOf, timesOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_CLERK_FIELDS, type ClerkFields, type Identified } from "#shared/domain/records.ts";

export interface MembershipProfile extends ClerkFields {
  organizationId: string | null;
  identityProviderUserId: string | null;
  role: string | null;
  permissions: string[];
}

export interface Membership extends MembershipProfile, Identified {}
export type MembershipChanges = ChangesOf<"membership", Membership>;

export const MEMBERSHIP: RecordKind<MembershipProfile> = {
  name: "membership",
  kind: "memberships",
  clerkEvents: {
    merges: ["organizationMembership.created", "organizationMembership.updated"],
    deletes: ["organizationMembership.deleted"],
  },
  parents: { user: "identityProviderUserId", organization: "organizationId" },
  blank: { ...BLANK_CLERK_FIELDS, organizationId: null, identityProviderUserId: null, role: null, permissions: [] },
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
};

import { defineKind, METADATA_AND_TIME_FIELDS } from "#mirror/domain/kind.ts";
import { endsFirst, link, reader, text, time, timesOf } from "#mirror/domain/read-snapshot.ts";
import type { Sighting } from "#mirror/domain/versions.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkFields, Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { ADDRESSEE_FIELDS, type Addressee, readAddressee } from "./addressee.ts";

export interface InvitationProfile extends Addressee, ClerkFields {
  organizationId: string | null;
  /** Clerk's ids of who accepted it, and of who sent it. */
  identityProviderUserId: string | null;
  inviterId: string | null;
  role: string | null;
  /** "pending", "accepted", "revoked" or "expired". */
  status: string | null;
  expiresAt: string | null;
}

export interface Invitation extends Omit<InvitationProfile, "addressDigest">, Identified {}

const endIn = (words: unknown): string | undefined => /(?:^|\.)(accepted|revoked)$/.exec(String(words))?.[1];
const endOf = (data: JsonObject, { type }: Sighting): string | undefined => endIn(type) ?? endIn(data.status);

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"invitation", Invitation> {}
}

export const INVITATION = defineKind<InvitationProfile>({
  name: "invitation",
  plural: "invitations",
  clerkEvents: {
    merges: ["created", "accepted", "revoked"].map((action) => `organizationInvitation.${action}`),
    deletes: [],
  },
  parents: { user: "identityProviderUserId", organization: "organizationId", address: "addressDigest" },
  fields: {
    ...ADDRESSEE_FIELDS,
    organizationId: "text",
    identityProviderUserId: "text",
    inviterId: "text",
    role: "text",
    status: "text",
    expiresAt: "time",
    ...METADATA_AND_TIME_FIELDS,
  },
  // Not each organization's own list, which leaves out the invitations that a domain made.
  listing: {
    path: "/organization_invitations",
    locate: ({ id, ownerId }) => ({
      path: `/organizations/${encodeURIComponent(ownerId ?? "")}/invitations/${encodeURIComponent(id)}`,
    }),
  },
  // Expiry sends no event.
  fieldsThatAreNotDrift: (_held, { status }) => (status === "expired" ? ["status", "updatedAt"] : []),
  read: reader(
    (data, metadata, sighting) => ({
      ...readAddressee(data),
      organizationId: link(data.organization_id) ?? link(objectOf(data.public_organization_data).id),
      identityProviderUserId: link(data.user_id),
      inviterId: link(data.inviter_id) ?? link(objectOf(data.public_inviter_data).user_id),
      role: text(data.role),
      status: endOf(data, sighting) ?? text(data.status),
      expiresAt: time(data.expires_at),
      publicMetadata: metadata(data.public_metadata),
      privateMetadata: metadata(data.private_metadata),
      ...timesOf(data),
    }),
    endsFirst((data, sighting) => endOf(data, sighting) !== undefined),
  ),
});

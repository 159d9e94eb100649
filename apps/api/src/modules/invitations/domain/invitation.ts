import { endsFirst, link, objectOf, reader, text, time, timesOf } from "#shared/domain/clerk-json.ts";
import type { Sighting } from "#shared/domain/merge.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_CLERK_FIELDS, type ClerkFields, type Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { type Addressee, NO_ADDRESSEE, readAddressee } from "./addressee.ts";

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

export const INVITATION: RecordKind<InvitationProfile> = {
  name: "invitation",
  kind: "invitations",
  clerkEvents: {
    merges: ["created", "accepted", "revoked"].map((action) => `organizationInvitation.${action}`),
    deletes: [],
  },
  parents: { user: "identityProviderUserId", organization: "organizationId", address: "addressDigest" },
  blank: {
    ...NO_ADDRESSEE,
    organizationId: null,
    identityProviderUserId: null,
    inviterId: null,
    role: null,
    status: null,
    expiresAt: null,
    ...BLANK_CLERK_FIELDS,
  },
  // Expiry sends no event.
  quietFields: (_held, { status }) => (status === "expired" ? ["status", "updatedAt"] : []),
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
};

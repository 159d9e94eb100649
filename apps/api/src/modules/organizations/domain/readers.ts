import { eitherOf, idOf, objectOf, reader, text, textsOf, time } from "#shared/domain/clerk-json.ts";
import type { MembershipProfile, OrganizationProfile } from "./records.ts";

export const readOrganization = reader<OrganizationProfile>((data, metadata) => ({
  name: text(data.name),
  slug: text(data.slug),
  imageUrl: text(eitherOf(data.image_url, data.logo_url)),
  publicMetadata: metadata(data.public_metadata),
  privateMetadata: metadata(data.private_metadata),
  createdAt: time(data.created_at),
  updatedAt: time(data.updated_at),
}));

export const readMembership = reader<MembershipProfile>((data, metadata) => ({
  // A membership never changes hands, so not even a null unlinks it.
  organizationId: idOf(objectOf(data.organization).id) ?? undefined,
  identityProviderUserId: idOf(objectOf(data.public_user_data).user_id) ?? undefined,
  role: text(data.role),
  permissions: data.permissions === undefined ? undefined : textsOf(data.permissions),
  publicMetadata: metadata(data.public_metadata),
  privateMetadata: metadata(data.private_metadata),
  createdAt: time(data.created_at),
  updatedAt: time(data.updated_at),
}));

/** The one place where Clerk's JSON becomes our types. Any field may be null, absent or of another type. */
import { type Sighting, type Snapshot, versionOf } from "./merge.ts";
import type { MembershipProfile, Metadata, OrganizationProfile, UserProfile } from "./records.ts";
import { isObject, type JsonObject, storableJson, storableText } from "./storable.ts";

const MAX_METADATA_LEVELS = 100;
const MAX_ID_LENGTH = 255;
const LAST_MS_OF_9999 = 253_402_300_799_999;

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const objectsOf = (value: unknown): JsonObject[] => (Array.isArray(value) ? value.filter(isObject) : []);
const textOf = (value: unknown): string | null => (typeof value === "string" ? storableText(value) : null);
const textsOf = (values: unknown): string[] =>
  Array.isArray(values) ? values.filter((value) => typeof value === "string").map(storableText) : [];

export function idOf(value: unknown): string | null {
  return typeof value === "string" && value.trim() && value.length <= MAX_ID_LENGTH ? storableText(value) : null;
}

function msOf(value: unknown): number | null {
  return typeof value === "number" && value >= 0 && value <= LAST_MS_OF_9999 ? Math.trunc(value) : null;
}

export function timeOf(value: unknown): string | null {
  const ms = msOf(value);
  return ms === null ? null : new Date(ms).toISOString();
}

/** The envelope's timestamp comes in seconds or milliseconds. 1e11 is the year 5138 in one and 1973 in the other. */
export function timestampOf(value: unknown): number | null {
  return msOf(typeof value === "number" && value < 1e11 ? value * 1000 : value);
}

export type ReadSnapshot<Profile> = (data: unknown, sighting: Sighting) => Snapshot<Profile> | undefined;

function reader<Profile>(
  read: (data: JsonObject, metadata: (value: unknown) => Metadata) => Profile,
): ReadSnapshot<Profile> {
  return (value, sighting) => {
    const data = objectOf(value);
    const id = idOf(data.id);
    if (!id) return undefined;
    let metadataCut = false;
    const onCut = (): void => {
      metadataCut = true;
    };
    const fields = read(data, (json) => storableJson(objectOf(json), MAX_METADATA_LEVELS, onCut) as Metadata);
    return { id, version: versionOf(msOf(data.updated_at), sighting), fields, metadataCut };
  };
}

function primaryOf(entries: JsonObject[], primaryId: unknown): JsonObject {
  return (primaryId ? entries.find(({ id }) => id === primaryId) : undefined) ?? {};
}

export const readUser = reader<UserProfile>((data, metadata) => {
  const addresses = objectsOf(data.email_addresses);
  const primary = primaryOf(addresses, data.primary_email_address_id);
  return {
    email: textOf(primary.email_address),
    emailVerified: objectOf(primary.verification).status === "verified",
    emails: textsOf(addresses.map((address) => address.email_address)),
    phone: textOf(primaryOf(objectsOf(data.phone_numbers), data.primary_phone_number_id).phone_number),
    username: textOf(data.username),
    firstName: textOf(data.first_name),
    lastName: textOf(data.last_name),
    imageUrl: textOf(data.image_url ?? data.profile_image_url),
    externalId: textOf(data.external_id),
    banned: data.banned === true,
    locked: data.locked === true,
    publicMetadata: metadata(data.public_metadata),
    privateMetadata: metadata(data.private_metadata),
    unsafeMetadata: metadata(data.unsafe_metadata),
    lastSignInAt: timeOf(data.last_sign_in_at),
    createdAt: timeOf(data.created_at),
    updatedAt: timeOf(data.updated_at),
  };
});

export const readOrganization = reader<OrganizationProfile>((data, metadata) => ({
  name: textOf(data.name),
  slug: textOf(data.slug),
  imageUrl: textOf(data.image_url ?? data.logo_url),
  publicMetadata: metadata(data.public_metadata),
  privateMetadata: metadata(data.private_metadata),
  createdAt: timeOf(data.created_at),
  updatedAt: timeOf(data.updated_at),
}));

export const readMembership = reader<MembershipProfile>((data, metadata) => ({
  organizationId: idOf(objectOf(data.organization).id),
  identityProviderUserId: idOf(objectOf(data.public_user_data).user_id),
  role: textOf(data.role),
  permissions: textsOf(data.permissions),
  publicMetadata: metadata(data.public_metadata),
  privateMetadata: metadata(data.private_metadata),
  createdAt: timeOf(data.created_at),
  updatedAt: timeOf(data.updated_at),
}));

/** The user whose data an event of any type carries: a member, a session's owner, a recipient or a payer. */
export function readConcernedUserId(type: string, data: JsonObject): string | null {
  if (type.startsWith("user.")) return idOf(data.id);
  return (
    idOf(objectOf(data.public_user_data).user_id) ??
    idOf(data.user_id) ??
    idOf(objectOf(data.user).id) ??
    idOf(objectOf(data.payer).user_id)
  );
}

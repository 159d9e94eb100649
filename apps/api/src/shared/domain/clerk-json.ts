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

type Said<Profile> = { [Field in keyof Profile]: Profile[Field] | undefined };

/** Absent is not empty: a key that is missing gives undefined, where null gives the field's blank value. */
const ifThere =
  <T>(read: (value: unknown) => T) =>
  (value: unknown): T | undefined =>
    value === undefined ? undefined : read(value);
const text = ifThere(textOf);
const time = ifThere(timeOf);
const flag = ifThere((value) => value === true);
const eitherOf = (value: unknown, olderName: unknown): unknown =>
  value ?? olderName ?? (value === null ? null : olderName);

function reader<Profile>(
  read: (data: JsonObject, metadata: (value: unknown) => Metadata | undefined, sighting: Sighting) => Said<Profile>,
): ReadSnapshot<Profile> {
  return (value, sighting) => {
    const data = objectOf(value);
    const id = idOf(data.id);
    if (!id) return undefined;
    let metadataCut = false;
    const onCut = (): void => {
      metadataCut = true;
    };
    const metadata = ifThere((json) => storableJson(objectOf(json), MAX_METADATA_LEVELS, onCut) as Metadata);
    const fields = read(data, metadata, sighting);
    return {
      id,
      version: versionOf(msOf(data.updated_at), sighting),
      fields,
      metadataCut,
      instanceId: sighting.instanceId,
    };
  };
}

/** The entry that the id names, or an empty one. Undefined when it takes a key that is missing to tell. */
function primaryOf(list: unknown, primaryId: unknown): JsonObject | undefined {
  const entries = objectsOf(list);
  if (primaryId === undefined ? list === undefined || entries.length > 0 : primaryId && list === undefined)
    return undefined;
  return (primaryId ? entries.find(({ id }) => id === primaryId) : undefined) ?? {};
}

// The seconds count from when the payload was made.
function lockedUntilOf(data: JsonObject, { timestampMs }: Sighting): string | null | undefined {
  if (flag(data.locked) === false) return null;
  const seconds = data.lockout_expires_in_seconds;
  if (typeof seconds !== "number") return time(seconds);
  const madeAt = timestampMs ?? msOf(data.updated_at);
  return madeAt === null ? null : timeOf(madeAt + seconds * 1000);
}

export const readUser = reader<UserProfile>((data, metadata, sighting) => {
  const email = primaryOf(data.email_addresses, data.primary_email_address_id);
  const phone = primaryOf(data.phone_numbers, data.primary_phone_number_id);
  return {
    email: email && textOf(email.email_address),
    emailVerified: email && objectOf(email.verification).status === "verified",
    emails:
      data.email_addresses === undefined
        ? undefined
        : textsOf(objectsOf(data.email_addresses).map((each) => each.email_address)),
    phone: phone && textOf(phone.phone_number),
    username: text(data.username),
    firstName: text(data.first_name),
    lastName: text(data.last_name),
    imageUrl: text(eitherOf(data.image_url, data.profile_image_url)),
    externalId: text(data.external_id),
    banned: flag(data.banned),
    locked: flag(data.locked),
    lockedUntil: lockedUntilOf(data, sighting),
    // Clerk may leave this out when it is false, and a person who returns must not stay barred.
    deprovisioned: data.deprovisioned === true,
    publicMetadata: metadata(data.public_metadata),
    privateMetadata: metadata(data.private_metadata),
    unsafeMetadata: metadata(data.unsafe_metadata),
    lastSignInAt: time(data.last_sign_in_at),
    createdAt: time(data.created_at),
    updatedAt: time(data.updated_at),
  };
});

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

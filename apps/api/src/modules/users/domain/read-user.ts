import { eitherOf, flag, reader, text, time } from "#mirror/domain/read-snapshot.ts";
import type { Sighting } from "#mirror/domain/versions.ts";
import { msOf, objectOf, objectsOf, textOf, textsOf, timeOf } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { readIdentities } from "./identities.ts";
import type { UserProfile } from "./user.ts";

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

const isVerified = (address: JsonObject): boolean => objectOf(address.verification).status === "verified";

export const readUser = reader<UserProfile>((data, metadata, sighting) => {
  const email = primaryOf(data.email_addresses, data.primary_email_address_id);
  const phone = primaryOf(data.phone_numbers, data.primary_phone_number_id);
  return {
    email: email && textOf(email.email_address),
    emailVerified: email && isVerified(email),
    emails:
      data.email_addresses === undefined
        ? undefined
        : textsOf(objectsOf(data.email_addresses).map((each) => each.email_address)),
    otherVerifiedEmails: textsOf(
      objectsOf(data.email_addresses)
        .filter((each) => each !== email && isVerified(each))
        .map((each) => each.email_address),
    ),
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
    locale: text(data.locale),
    twoFactorEnabled: flag(data.two_factor_enabled),
    legalAcceptedAt: time(data.legal_accepted_at),
    lastSignInAt: time(data.last_sign_in_at),
    lastActiveAt: time(data.last_active_at),
    createdAt: time(data.created_at),
    updatedAt: time(data.updated_at),
    ...readIdentities(data),
  };
});

const IDS_AND_TIMES = ["id", "createdAt", "updatedAt", "deletedAt"] as const;

const USER_METADATA = ["publicMetadata", "privateMetadata", "unsafeMetadata"] as const;
const USER_FIELDS = [
  ...IDS_AND_TIMES,
  ...USER_METADATA,
  "identityProviderUserId",
  "email",
  "emailVerified",
  "emails",
  "phone",
  "username",
  "firstName",
  "lastName",
  "fullName",
  "imageUrl",
  "externalId",
  "banned",
  "locked",
  "lockedUntil",
  "deprovisioned",
  "locale",
  "twoFactorEnabled",
  "legalAcceptedAt",
  "lastSignInAt",
  "lastActiveAt",
] as const;

const ORGANIZATION_METADATA = ["publicMetadata", "privateMetadata"] as const;
const ORGANIZATION_FIELDS = [
  ...IDS_AND_TIMES,
  ...ORGANIZATION_METADATA,
  "name",
  "slug",
  "imageUrl",
  "createdBy",
  "maxAllowedMemberships",
] as const;

export type UserSource = (typeof USER_FIELDS)[number] | `${(typeof USER_METADATA)[number]}.${string}`;
export type OrganizationSource =
  (typeof ORGANIZATION_FIELDS)[number] | `${(typeof ORGANIZATION_METADATA)[number]}.${string}`;

export const FIELDS: Record<"users" | "organizations", readonly string[]> = {
  users: USER_FIELDS,
  organizations: ORGANIZATION_FIELDS,
};

export function splitSource(source: string): { field: string; path: string[] } {
  const [field = "", ...path] = source.split(".");
  return { field, path };
}

export function isSource(kind: keyof typeof FIELDS, source: string): boolean {
  const { field, path } = splitSource(source);
  return FIELDS[kind].includes(field) && (path.length === 0 || (field.endsWith("Metadata") && !path.includes("")));
}

const ALWAYS_PRESENT =
  /^(id|identityProviderUserId|emails|emailVerified|banned|locked|deprovisioned|twoFactorEnabled|\w+Metadata)$/;

export const mayBeMissing = (source: string): boolean => !ALWAYS_PRESENT.test(source);

/** What a source holds for a user who has signed in, and whose profile has not arrived. */
export function valueBeforeProfile(source: string): false | [] | Record<string, never> | null {
  if (mayBeMissing(source)) return null;
  if (source === "emails") return [];
  return source.endsWith("Metadata") ? {} : false;
}

import { idOf, list, objectsOf, reader, text, textsOf, timesOf } from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";

export interface RoleProfile extends ClerkTimes {
  /** Such as "org:admin". It can be edited. */
  key: string | null;
  name: string | null;
  description: string | null;
  /** Their keys, sorted. */
  permissions: string[];
}

export interface Role extends RoleProfile, Identified {}

export const ROLE: RecordKind<RoleProfile> = {
  name: "role",
  kind: "roles",
  clerkEvents: { merges: ["role.created", "role.updated"], deletes: ["role.deleted"] },
  blank: { key: null, name: null, description: null, permissions: [], ...BLANK_TIMES },
  embeds: (data) => objectsOf(data.permissions).map((permission) => ["permissions", permission]),
  read: reader((data) => ({
    key: idOf(data.key) ?? undefined,
    name: text(data.name),
    description: text(data.description),
    permissions: list(data.permissions, (entries) => textsOf(entries.map(({ key }) => key)).sort()),
    ...timesOf(data),
  })),
};

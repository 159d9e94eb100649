import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { list, reader, text, timesOf } from "#mirror/domain/read-snapshot.ts";
import { idOf, objectsOf, textsOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import { decideAndNoteKey } from "./key-history.ts";

export interface RoleProfile extends ClerkTimes {
  /** Such as "org:admin". It can be edited. */
  key: string | null;
  name: string | null;
  description: string | null;
  /** Their keys, sorted. */
  permissions: string[];
}

export interface Role extends RoleProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"role", Role> {}
}

export const ROLE = defineKind<RoleProfile>({
  name: "role",
  plural: "roles",
  clerkEvents: { merges: ["role.created", "role.updated"], deletes: ["role.deleted"] },
  fields: { key: "text", name: "text", description: "text", permissions: "texts", ...TIME_FIELDS },
  listing: { path: "/organization_roles", copiesEmbedded: true },
  decide: decideAndNoteKey,
  embeds: (data) => objectsOf(data.permissions).map((permission) => ["permissions", permission]),
  read: reader((data) => ({
    key: idOf(data.key) ?? undefined,
    name: text(data.name),
    description: text(data.description),
    permissions: list(data.permissions, (entries) => textsOf(entries.map(({ key }) => key)).sort()),
    ...timesOf(data),
  })),
});

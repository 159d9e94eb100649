import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { reader, text, timesOf } from "#mirror/domain/read-snapshot.ts";
import { idOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import { decideAndNoteKey } from "./key-history.ts";

export interface PermissionProfile extends ClerkTimes {
  /** Such as "org:invoices:read". It can be edited. */
  key: string | null;
  name: string | null;
  description: string | null;
  type: string | null;
}

export interface Permission extends PermissionProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"permission", Permission> {}
}

export const PERMISSION = defineKind<PermissionProfile>({
  name: "permission",
  plural: "permissions",
  clerkEvents: { merges: ["permission.created", "permission.updated"], deletes: ["permission.deleted"] },
  fields: { key: "text", name: "text", description: "text", type: "text", ...TIME_FIELDS },
  listing: { path: "/organization_permissions" },
  decide: decideAndNoteKey,
  read: reader((data) => ({
    key: idOf(data.key) ?? undefined,
    name: text(data.name),
    description: text(data.description),
    type: text(data.type),
    ...timesOf(data),
  })),
});

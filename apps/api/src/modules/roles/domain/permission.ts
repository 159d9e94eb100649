import { idOf, reader, text, timesOf } from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";

export interface PermissionProfile extends ClerkTimes {
  /** Such as "org:invoices:read". It can be edited. */
  key: string | null;
  name: string | null;
  description: string | null;
  type: string | null;
}

export interface Permission extends PermissionProfile, Identified {}

export const PERMISSION: RecordKind<PermissionProfile> = {
  name: "permission",
  kind: "permissions",
  clerkEvents: { merges: ["permission.created", "permission.updated"], deletes: ["permission.deleted"] },
  blank: { key: null, name: null, description: null, type: null, ...BLANK_TIMES },
  read: reader((data) => ({
    key: idOf(data.key) ?? undefined,
    name: text(data.name),
    description: text(data.description),
    type: text(data.type),
    ...timesOf(data),
  })),
};

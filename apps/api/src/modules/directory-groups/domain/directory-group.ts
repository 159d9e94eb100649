import { defineKind } from "#mirror/domain/kind.ts";
import { link, reader, text, time } from "#mirror/domain/read-snapshot.ts";
import { versionOf } from "#mirror/domain/versions.ts";
import { idOf, msOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { Identified } from "#shared/domain/records.ts";

export interface DirectoryGroupProfile {
  directoryId: string | null;
  /** The id that the directory gave it. Another directory may give a group the same id. */
  groupId: string | null;
  displayName: string | null;
  updatedAt: string | null;
}

/** A group from a company's directory (SCIM). Its `id` is made of `directoryId` and `groupId`. */
export interface DirectoryGroup extends DirectoryGroupProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"directoryGroup", DirectoryGroup> {}
}

/** One id made of several, or null if one of them is missing. The format is stored: never change it. */
export function joinIds(...parts: unknown[]): string | null {
  const ids = parts.map((part) => idOf(part)?.replace(/[:%]/g, encodeURIComponent));
  return ids.every(Boolean) ? ids.join(":") : null;
}

// It has no listing, since Clerk's API is not known to list groups.
export const DIRECTORY_GROUP = defineKind<DirectoryGroupProfile>({
  name: "directoryGroup",
  plural: "directoryGroups",
  fields: { directoryId: "text", groupId: "text", displayName: "text", updatedAt: "time" },
  idFields: ["directoryId", "groupId"],
  clerkEvents: {
    merges: ["directoryGroup.created", "directoryGroup.updated", "directoryGroup.synced"],
    deletes: ["directoryGroup.deleted"],
  },
  hasLongDeletes: true,
  read: reader(
    (data) => ({
      directoryId: link(data.directory_id),
      groupId: link(data.id),
      displayName: text(data.display_name),
      updatedAt: time(data.updated_at),
    }),
    // The copy inside a membership's event has no time of its own, and is as new as that membership.
    (data, sighting) =>
      versionOf(msOf(data.updated_at ?? data.membership_updated_at) ?? sighting.timestampMs, sighting),
    (data) => joinIds(data.directory_id, data.id),
  ),
});

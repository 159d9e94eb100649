import { changeOf, findDeletedParent } from "#mirror/domain/decide.ts";
import { type Context, type LoadedRows, type Outcome, outcome } from "#mirror/domain/decision.ts";
import { defineKind, type MirrorEvent } from "#mirror/domain/kind.ts";
import { reader } from "#mirror/domain/read-snapshot.ts";
import { earliest, isInferred, isLive, tombstone } from "#mirror/domain/tombstones.ts";
import { type Mirrored, type Sighting, type Snapshot, versionOf } from "#mirror/domain/versions.ts";
import { idOf, msOf, objectOf, timeOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { joinIds } from "./directory-group.ts";

export interface GroupMembershipProfile {
  /** The `id` of its group's row. */
  directoryGroupId: string | null;
  directoryId: string | null;
  groupId: string | null;
  directoryUserId: string | null;
  /** Clerk's id of the user. It is null until the directory has provisioned the person into Clerk. */
  identityProviderUserId: string | null;
  updatedAt: string | null;
}

/** Clerk gives it no id, so its `id` is made of `directoryId`, `groupId` and `directoryUserId`. */
export interface DirectoryGroupMembership extends GroupMembershipProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"directoryGroupMembership", DirectoryGroupMembership> {}
}

const REMOVAL = "directoryGroupMembership.deleted";

/** Of two events with the same times, a removal wins, and then an event that names the user. */
function versionOfEvent(data: JsonObject, sighting: Sighting): string {
  const rank = sighting.type === REMOVAL ? 2 : Number(idOf(data.user_id) !== null);
  return versionOf(msOf(data.updated_at) ?? sighting.timestampMs, { ...sighting, id: `${rank}:${sighting.id}` });
}

/**
 * A person can leave a group and rejoin it under the same ids, so the newest event says all, and a removal is not final.
 * Whatever that event says, the membership is over if the group or the user that it names is deleted.
 */
function decideMembership(event: MirrorEvent<GroupMembershipProfile>, rows: LoadedRows, context: Context): Outcome {
  const { kind, id } = event;
  const { version, fields } = event.snapshot as Snapshot<GroupMembershipProfile>;
  const stored = rows<GroupMembershipProfile & Mirrored>(kind.name, id);
  const heldVersion = stored?.version ?? "";
  // A repair may delete a user and later restore them. Replaying the membership's last event then restores it too.
  if (version < heldVersion || (version === heldVersion && !isInferred(stored))) return outcome("stale");

  let deletion = findDeletedParent(event, rows);
  const isParentDeleted = deletion !== undefined;
  if (event.action === "delete") {
    deletion = { source: "webhook", deletedAt: earliest(event.deletedAt ?? context.now, deletion?.deletedAt) };
  }
  const state = deletion ? { ...tombstone(deletion), updatedAt: null } : { deletedAt: null, provenance: null };
  const written = [{ table: kind.name, id, row: { id, ...fields, ...state, version } }];

  if (deletion) {
    const verdict = isParentDeleted && event.action === "merge" ? "stale" : "deleted";
    return outcome(verdict, { rows: written, changes: isLive(stored) ? [changeOf(event, "deleted")] : [] });
  }
  if (!isLive(stored)) return outcome("missing", { rows: written, changes: [changeOf(event, "created")] });
  const isSame =
    stored?.identityProviderUserId === fields.identityProviderUserId && stored?.updatedAt === fields.updatedAt;
  return outcome(isSame ? "current" : "outdated", {
    rows: written,
    changes: isSame ? [] : [changeOf(event, "updated")],
  });
}

export const GROUP_MEMBERSHIP = defineKind<GroupMembershipProfile>({
  name: "directoryGroupMembership",
  plural: "directoryGroupMemberships",
  fields: {
    directoryGroupId: "text",
    directoryId: "text",
    groupId: "text",
    directoryUserId: "text",
    identityProviderUserId: "text",
    updatedAt: "time",
  },
  parents: { user: "identityProviderUserId", directoryGroup: "directoryGroupId" },
  idFields: ["directoryId", "groupId", "directoryUserId"],
  clerkEvents: { merges: ["directoryGroupMembership.created"], deletes: [REMOVAL] },
  canComeBack: true,
  decide: decideMembership,
  // A removal says nothing sure about the group, which may be the one that was deleted.
  embeds: ({ group, directory_id, updated_at }, { type }) =>
    type === REMOVAL
      ? []
      : [["directoryGroups", { ...objectOf(group), directory_id, membership_updated_at: updated_at }]],
  read: reader(
    (data) => ({
      directoryGroupId: joinIds(data.directory_id, objectOf(data.group).id),
      directoryId: idOf(data.directory_id),
      groupId: idOf(objectOf(data.group).id),
      directoryUserId: idOf(data.directory_user_id),
      identityProviderUserId: idOf(data.user_id),
      updatedAt: timeOf(data.updated_at),
    }),
    versionOfEvent,
    (data) => joinIds(data.directory_id, objectOf(data.group).id, data.directory_user_id),
  ),
});

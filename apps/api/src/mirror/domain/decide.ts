/** How a snapshot or a delete meets its row. Nothing here reads a database or a clock. */
import { isDeepStrictEqual } from "node:util";
import { type AddressErasures, deletionsSince } from "./address.ts";
import {
  type Context,
  followedBy,
  keyOf,
  type LoadedRows,
  type MirrorChange,
  type Outcome,
  outcome,
  type RowWrite,
  rowsAfter,
  type Step,
} from "./decision.ts";
import type { Kind, MirrorEvent } from "./kind.ts";
import { isCoreKind } from "./listing.ts";
import { mergeFields } from "./merge-fields.ts";
import { type Deletion, deletionOf, earliest, isInferred, isLive, tombstone } from "./tombstones.ts";
import type { Mirrored, Verdict } from "./versions.ts";

type Row = Mirrored & Record<string, unknown>;

/** The type of the notice that a webhook has named an unknown record of a kind which only Clerk's API describes. */
export const POLL_NEEDED = "poll.needed";

export function decide(event: MirrorEvent, rows: LoadedRows, context: Context): Outcome {
  return (event.kind.decide ?? decideRecord)(event, rows, context);
}

/** The rule for every kind, unless the kind has its own. */
export function decideRecord(event: MirrorEvent, rows: LoadedRows, context: Context): Outcome {
  return event.action === "delete" ? decideDelete(event, rows, context) : decideMerge(event, rows, context);
}

// No version is compared: a delete has no updated_at, or has one that did not advance.
function decideDelete(event: MirrorEvent & { action: "delete" }, rows: LoadedRows, context: Context): Outcome {
  const { kind, id, source, deletedAt = context.now } = event;
  const stored = rows<Row>(kind.name, id);
  const ofParent = findDeletedParent(event, rows);
  return outcome("deleted", {
    rows: writeTombstone(event, { source, deletedAt: earliest(deletedAt, ofParent?.deletedAt) }, stored, context),
    changes: (stored ? isLive(stored) : !ofParent) ? [changeOf(event, "deleted")] : [],
    cascades: [{ parent: kind.name, id, deletedAt, source }],
  });
}

function decideMerge(event: MirrorEvent & { action: "merge" }, rows: LoadedRows, context: Context): Outcome {
  const { kind, id, source, snapshot } = event;
  const stored = rows<Row>(kind.name, id);
  const needsPoll = kind.listing?.isPolled && source === "webhook" && !isLive(stored);
  const notices = needsPoll ? [{ type: POLL_NEEDED, source, subjectId: id }] : [];

  // Sync takes back a delete that was only inferred. For a kind that sync cannot list, the next event does.
  const isRevived = isInferred(stored) && (source === "sync" || !kind.listing);
  const deletion = findDeletedParent(event, rows) ?? (isRevived ? undefined : deletionOf([stored]));
  if (deletion) {
    // This leaves the same tombstone as if the snapshot had come first and the delete after it. The row is still live
    // if that delete is in this same batch, or if no snapshot had named its parent before.
    const written = source === "webhook" || isLive(stored) ? writeTombstone(event, deletion, stored, context) : [];
    return outcome("stale", { rows: written, changes: isLive(stored) ? [changeOf(event, "deleted")] : [], notices });
  }

  const held = stored?.version ? stored : undefined;
  const { state, changedFields, isNewest, hasNewVersions } = mergeFields(kind, held, snapshot, source);
  const row = Object.assign(state, idsOf(kind, id, stored, context));
  if (held && changedFields.length === 0) {
    // The versions still move, or an older snapshot that arrives later would win.
    const confirmation = hasNewVersions ? [{ table: kind.name, id, row, isUnchanged: true }] : [];
    return outcome(isNewest ? "current" : "stale", { rows: confirmation, notices });
  }

  let verdict: Verdict = isLive(stored) ? "outdated" : "missing";
  const notDrift = held && kind.fieldsThatAreNotDrift?.(held, snapshot.fields, context.now);
  if (notDrift && changedFields.every((field) => notDrift.includes(field))) verdict = "current";
  const changes = [changeOf(event, held ? "updated" : "created")];
  return outcome(verdict, { rows: [{ table: kind.name, id, row }], changes, notices });
}

export function changeOf({ kind, id, source }: MirrorEvent, action: keyof Kind["changeTypes"]): MirrorChange {
  return { type: kind.changeTypes[action], source, subjectId: id };
}

/** A row keeps its id for life. */
export function idsOf(
  { ownId }: Kind,
  clerkId: string,
  stored: Mirrored | undefined,
  context: Context,
): { id: string } {
  return ownId ? { id: stored?.id ?? context.newId(ownId.prefix), [ownId.clerkIdField]: clerkId } : { id: clerkId };
}

function parentsOf({ kind: { parents }, snapshot }: MirrorEvent): { parent: string; id: string }[] {
  if (!parents || !snapshot) return [];
  return Object.entries(parents).flatMap(([parent, field]) =>
    snapshot.fields[field] ? { parent, id: snapshot.fields[field] } : [],
  );
}

export function findDeletedParent(event: MirrorEvent, rows: LoadedRows): Deletion | undefined {
  const parents = parentsOf(event).map(({ parent, id }) => {
    if (parent !== "address") return rows(parent, id);
    // A repair does not know when a user was deleted, so its guess ends no record that may be someone else's.
    const deletions = deletionsSince(rows<AddressErasures>(parent, id), event.snapshot?.fields.createdAt);
    return deletions.find(({ source }) => source !== "sync");
  });
  return deletionOf(parents);
}

/** Writes the tombstone, unless the row is that already. It keeps the ids that the row or the event has. */
function writeTombstone(event: MirrorEvent, deletion: Deletion, stored: Row | undefined, context: Context): RowWrite[] {
  const { kind, id, snapshot } = event;
  const row = { ...kind.blank, ...idsOf(kind, id, stored, context), ...tombstone(deletion, stored) };
  for (const field of kind.keptInTombstone) row[field] = stored?.[field] ?? snapshot?.fields[field] ?? null;
  const isSame = stored?.deletedAt && Object.keys(row).every((field) => isDeepStrictEqual(row[field], stored[field]));
  return isSame ? [] : [{ table: kind.name, id, row }];
}

/** The record's own key, and its parents' keys, since the decision relies on their not being deleted. */
function keysOf(event: MirrorEvent): string[] {
  const parents = parentsOf(event).map(({ parent, id }) => keyOf(parent, id));
  return [keyOf(event.kind.name, event.id), ...parents, ...(event.kind.moreKeys?.(event) ?? [])];
}

/** The step that applies these events in order. Its result is the verdict on the last of them. */
export function applying(...events: MirrorEvent[]): Step {
  const deletes = events.filter(({ action }) => action === "delete");
  return {
    keys: events.flatMap(keysOf),
    deletes: deletes.map(({ kind, id }) => ({ parent: kind.name, id })),
    isLong: deletes.some(({ kind }) => kind.hasLongDeletes),
    decide: (rows, context) =>
      events.reduce<Outcome>(
        (before, event) => followedBy(before, decide(event, rowsAfter(before, rows), context)),
        outcome("stale"),
      ),
  };
}

/** The step that says what applying this event would find, and writes nothing. */
export function comparing(event: MirrorEvent): Step {
  return {
    keys: keysOf(event),
    decide(rows, context) {
      // Clerk drops a deleted parent's memberships. If it lists one, a repair will restore it together with its parent.
      const withoutInferred = <R>(table: string, id: string): R | undefined =>
        isCoreKind(event.kind) && isInferred(rows(table, id)) ? undefined : rows<R>(table, id);
      return outcome(decide(event, withoutInferred, context).result);
    },
  };
}

import type { ChangeType } from "../domain/events.ts";
import { type Deletion, earliest, endOf, isInferred, type Source, tombstone } from "../domain/merge.ts";
import { merge } from "../domain/merge-fields.ts";
import { linksOf, type Parent, parentsOf, type RecordKind } from "../domain/mirror-reading.ts";
import type { Mirrored } from "../domain/records.ts";
import { createMergeInto } from "./merge-into.ts";
import { type ClerkListing, isMain, type Mirror, type RecordStore } from "./mirror.ts";
import type { PublishChange, UnitOfWork } from "./ports.ts";

export interface MirrorPorts {
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  /** Inside a unit of work that holds the parent. */
  loadParent(parent: Parent, id: string): Promise<Mirrored | undefined>;
}

const isLive = (row: Mirrored | undefined): boolean => row?.deletedAt === null;

/** How a snapshot or a delete meets its row, for any kind whose rows keep Clerk's ids. */
export function createMirror<Profile extends object>(
  kind: RecordKind<Profile>,
  store: RecordStore<Profile & Mirrored>,
  { unitOfWork, publish, loadParent }: MirrorPorts,
  listing?: ClerkListing,
): Mirror<Profile> {
  const { name, blank } = kind;
  const [parents, links] = [parentsOf(kind), linksOf(kind)];
  const mergeInto = createMergeInto<Profile, { id: string }>(store, kind);
  const typeOf = (action: string): ChangeType => `${name}.${action}` as ChangeType;
  const raise = (action: string, source: Source, subjectId: string): Promise<void> =>
    publish({ type: typeOf(action), source, subjectId });

  // With its parents', since it relies on their not being deleted.
  function keysOf(id: string, fields?: Partial<Profile>): string[] {
    const keys = [`${name}:${id}`];
    for (const [parent, field] of parents) if (fields?.[field]) keys.push(`${parent}:${fields[field]}`);
    return keys;
  }

  async function parentsEnd(fields?: Partial<Profile>): Promise<Omit<Deletion, "id"> | undefined> {
    const gone: Mirrored[] = [];
    for (const [parent, field] of parents) {
      const row = fields?.[field] ? await loadParent(parent, String(fields[field])) : undefined;
      // A person can be invited again, or sign up again, after their account was deleted.
      if (row?.deletedAt && !(parent === "address" && Object(fields).createdAt > row.deletedAt)) gone.push(row);
    }
    return gone.length > 0 ? endOf(gone) : undefined;
  }

  /** Keeps the parents' ids, from whichever of the row and the event has them. */
  function bury(deletion: Deletion, known: (Profile & Mirrored) | undefined, told?: Partial<Profile>): void {
    const ids = Object.fromEntries(links.map((field) => [field, known?.[field] ?? told?.[field] ?? null]));
    store.save({ ...blank, ...ids, id: deletion.id, ...tombstone(deletion, known) });
  }

  async function load(id: string): Promise<(Profile & Mirrored) | undefined> {
    const known = await store.load(id);
    // Sync takes back a delete that was only inferred. For a kind that it cannot list, the next event must.
    return !listing && isInferred(known) ? undefined : known;
  }

  return {
    ...kind,
    keysOf,
    listing,
    changes: { types: ["created", "updated", "deleted"].map(typeOf), field: name },
    endWith: store.endWith,
    find: store.find,
    listLive: store.listLive,
    count: store.count,

    compare: (snapshot) =>
      unitOfWork(keysOf(snapshot.id, snapshot.fields), async () => {
        const end = await parentsEnd(snapshot.fields);
        // Clerk drops a deleted parent's memberships, so one that it lists is missing here, and a repair restores both.
        if (end && !(isMain({ listing }) && end.source === "sync")) return "stale";
        return merge(await load(snapshot.id), snapshot, "sync", kind).verdict;
      }),

    merge: (snapshot, source) =>
      unitOfWork(keysOf(snapshot.id, snapshot.fields), async () => {
        const { id, fields } = snapshot;
        const known = await load(id);
        const end =
          (await parentsEnd(fields)) ?? (source === "webhook" && known?.deletedAt ? endOf([known]) : undefined);
        if (end) {
          // The same tombstone as if this had come first and the delete after it. A row is still live if that delete
          // is in this same batch, or if no snapshot had named its parent before.
          if (source === "webhook" || isLive(known)) bury({ id, ...end }, known, fields);
          if (isLive(known)) await raise("deleted", source, id);
          return "stale";
        }
        const { verdict, changed } = mergeInto({ id }, known, snapshot, source);
        if (changed) await raise(verdict === "missing" ? "created" : "updated", source, id);
        return verdict;
      }),

    // No version is compared: a delete has no updated_at, or one that did not advance.
    delete: ({ id, deletedAt, source, fields }) =>
      unitOfWork(keysOf(id, fields), async () => {
        const known = await store.load(id);
        const ended = await parentsEnd(fields);
        bury({ id, source, deletedAt: earliest(deletedAt, ended?.deletedAt) }, known, fields);
        if (known ? isLive(known) : !ended) await raise("deleted", source, id);
      }),
  };
}

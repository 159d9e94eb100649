import { ConflictError, UnavailableError } from "@rosterd/kernel/errors";
import type { Commit, Records } from "#mirror/application/ports.ts";
import { applying, comparing } from "#mirror/domain/decide.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";
import { isCoreKind, type LiveRecord } from "#mirror/domain/listing.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { isDrift, type Verdict } from "#mirror/domain/versions.ts";
import { type Action, type Kind, noteDrift, objectionTo, type SyncRun, tallyOf } from "../../domain/sync-run.ts";
import type { AnySnapshot, Directory, ListedKind, Listing } from "../ports/directory.port.ts";
import type { Notes, SyncRunRepository } from "../ports/sync-run-repository.port.ts";

// With another instance's key every row is unlisted. Past this many confirmed, the rest are counted without asking.
// Nothing is deleted on that guess: "settle" asks about each row.
const MAX_CONFIRMATIONS = 1000;

/** Does one page of a step and adds it to the run's progress. `next` is null when the step is done. */
export type DoPage = (run: SyncRun, kind: Kind, signal: AbortSignal) => Promise<{ next: unknown; notes?: Notes }>;

export interface StepDependencies {
  directory: Directory;
  /** Of the kinds that Clerk can list. */
  records: (Records & { kind: ListedKind })[];
  commit: Commit;
  runs: SyncRunRepository;
  /** The Clerk instances that deliveries about these records came from, for rows that do not say. */
  findInstancesOf(ids: string[]): Promise<Map<string, string>>;
  describeError(error: unknown): string;
}

const DONE = { next: null };

/** `isForeign` tells whether a Clerk instance is another than the secret key's. */
export function createSyncSteps(
  dependencies: StepDependencies,
  isForeign: (instanceId: string) => boolean,
): Record<Action, DoPage> {
  const { directory, commit, runs, findInstancesOf, describeError } = dependencies;
  const recordsOf = (plural: Kind): StepDependencies["records"][number] =>
    dependencies.records.find(({ kind }) => kind.plural === plural) as StepDependencies["records"][number];
  const kindOf = (plural: Kind): ListedKind => recordsOf(plural).kind;

  /** That this instance lacks another's record says nothing about the record. */
  async function withoutForeign(records: LiveRecord[]): Promise<LiveRecord[]> {
    const unnoted = records.flatMap(({ id, instanceId }) => (instanceId ? [] : id));
    const found = unnoted.length > 0 ? await findInstancesOf(unnoted) : undefined;
    return records.filter((record) => {
      const instanceId = record.instanceId ?? found?.get(record.id);
      return !(instanceId && isForeign(instanceId));
    });
  }

  /** One record that the database refuses must not keep the others out. */
  function tolerate({ progress: { refused } }: SyncRun, id: string): (error: unknown) => "stale" {
    return (error) => {
      if (error instanceof UnavailableError) throw error;
      refused.count++;
      refused.first ??= `${id}: ${describeError(error)}`;
      return "stale";
    };
  }
  const apply = (run: SyncRun, event: MirrorEvent): Promise<Verdict> =>
    commit(applying(event), { isBulk: true }).catch(tolerate(run, event.id));
  const merge = (run: SyncRun, kind: Kind, snapshot: AnySnapshot): Promise<Verdict> =>
    apply(run, merging(kindOf(kind), snapshot, "sync"));
  const compare = (kind: Kind, snapshot: AnySnapshot): Promise<Verdict> =>
    commit(comparing(merging(kindOf(kind), snapshot, "sync")), { isBulk: true });
  const copyEmbedded = (run: SyncRun, embedded: Listing["embedded"]): Promise<unknown> =>
    Promise.all(embedded.map((event) => apply(run, event)));

  async function count(run: SyncRun, kind: Kind, snapshot: AnySnapshot, judged: Promise<Verdict>): Promise<void> {
    const verdict = await judged;
    tallyOf(run.progress, kind).seen++;
    if (isDrift(verdict)) noteDrift(run.progress, kind, verdict, snapshot.id);
  }

  function overListing(use: (run: SyncRun, kind: Kind, listing: Listing) => Promise<Notes | undefined>): DoPage {
    return async (run, kind, signal) => {
      const listing = await directory.list(kindOf(kind), run.progress.cursor, signal);
      if (!("refused" in listing)) return { next: listing.next, notes: await use(run, kind, listing) };
      Object.assign(tallyOf(run.progress, kind), { off: true, refusal: listing.refused });
      return DONE;
    };
  }

  // A repair lists a second time instead of keeping what the survey read, which would be a copy that erasure misses.
  // It does so with no drift too: some fields move quietly, and a row found current is proof against a late webhook.
  const mend = overListing(async (run, kind, { snapshots, embedded }) => {
    await copyEmbedded(run, embedded);
    await Promise.all(snapshots.map((snapshot) => merge(run, kind, snapshot)));
    return undefined;
  });

  return {
    copy: overListing(async (run, kind, { snapshots, embedded }) => {
      await copyEmbedded(run, embedded);
      await Promise.all(snapshots.map((snapshot) => count(run, kind, snapshot, merge(run, kind, snapshot))));
      return undefined;
    }),

    survey: overListing(async (run, kind, { snapshots }) => {
      const records = await runs.withoutNoted(run, kind, snapshots);
      await Promise.all(records.map((snapshot) => count(run, kind, snapshot, compare(kind, snapshot))));
      return { kind, unlisted: false, records };
    }),

    async "find-extra"(run, kind, signal) {
      const tally = tallyOf(run.progress, kind);
      if (tally.off) return DONE;
      // A row that arrived after the listing began may be too new to have been listed.
      const after = run.progress.cursor as string | null;
      const held = await recordsOf(kind).listLive({ heldAt: run.startedAt ?? run.createdAt, after, limit: 500 });
      const unlisted = await runs.withoutNoted(run, kind, held);
      const records = run.force ? unlisted : await withoutForeign(unlisted);
      tally.foreign = (tally.foreign ?? 0) + unlisted.length - records.length;
      tally.held += held.length - (unlisted.length - records.length);
      for (const record of records) {
        const asks = tally.confirmed < MAX_CONFIRMATIONS;
        const found = asks ? await directory.lookUp(kindOf(kind), record, signal) : undefined;
        if (found) await count(run, kind, found, compare(kind, found));
        else noteDrift(run.progress, kind, "extra", record.id);
        if (asks && !found) tally.confirmed++;
      }
      return { next: held.at(-1)?.id ?? null, notes: { kind, unlisted: true, records } };
    },

    async guard(run, kind) {
      const objection = run.force
        ? undefined
        : objectionTo(kind, tallyOf(run.progress, kind), isCoreKind(kindOf(kind)));
      if (objection) throw new ConflictError(objection);
      return DONE;
    },

    mend: async (run, kind, signal) => (tallyOf(run.progress, kind).off ? DONE : mend(run, kind, signal)),

    async settle(run, kind, signal) {
      const unlisted = await runs.listUnlisted(run, kind, run.progress.cursor as string | null, 50);
      for (const record of unlisted) {
        const found = await directory.lookUp(kindOf(kind), record, signal);
        await (found
          ? merge(run, kind, found)
          : apply(run, { action: "delete", kind: kindOf(kind), id: record.id, source: "sync" }));
      }
      return { next: unlisted.at(-1)?.id ?? null };
    },
  };
}

import { UnavailableError } from "@rosterd/kernel/errors";
import type { Commit, Records } from "#mirror/application/ports.ts";
import { applying, comparing } from "#mirror/domain/decide.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { isDrift, type Snapshot, type Verdict } from "#mirror/domain/versions.ts";
import type { KeyInstance } from "../../domain/row-origin.ts";
import { noteDrift, type SyncRun, type Tally } from "../../domain/sync-run.ts";
import type { Directory, ListedKind } from "../ports/directory.port.ts";
import type { Notes, SyncRunRepository } from "../ports/sync-run-repository.port.ts";

export type ListedRecords = Pick<Records, "listLive" | "afterSync" | "afterPoll"> & { kind: ListedKind };

export interface StepDependencies {
  directory: Directory;
  commit: Commit;
  runs: SyncRunRepository;
  /** The Clerk instances that deliveries about these records came from, for rows that name no instance. */
  findInstancesOf(ids: string[]): Promise<Map<string, string>>;
  describeError(error: unknown): string;
}

/** What a step works with. `tally` is the part of the run's progress that counts this kind. */
export interface StepContext extends StepDependencies {
  run: SyncRun;
  kind: ListedKind;
  records: ListedRecords;
  tally: Tally;
  keyInstance: KeyInstance;
  signal: AbortSignal;
}

export interface PageResult {
  /** The cursor to go on from, or null when the step is done. */
  next: unknown;
  notes?: Notes;
}

/**
 * Does one page of a step, and adds it to the run's progress. A page takes only a few round trips to the database, so
 * that a run gets on even in slices of a few seconds. The result is undefined if the step has nothing to do or to save.
 */
export type DoPage = (context: StepContext) => Promise<PageResult | undefined>;

/** One record that the database refuses must not keep the others out, so the refusal is only counted. */
export async function applyEvent({ commit, run, describeError }: StepContext, event: MirrorEvent): Promise<Verdict> {
  try {
    return await commit(applying(event), { isBulk: true });
  } catch (error) {
    if (error instanceof UnavailableError) throw error;
    const { refused } = run.progress;
    refused.count++;
    refused.first ??= `${event.id}: ${describeError(error)}`;
    return "stale";
  }
}

export function countSeen({ run, kind, tally }: StepContext, id: string, verdict: Verdict): void {
  tally.seen++;
  if (isDrift(verdict)) noteDrift(run.progress, kind.plural, verdict, id);
}

/** Counts how the mirror stands to these snapshots, and writes nothing. */
export async function compareAndCount(context: StepContext, snapshots: Snapshot[]): Promise<void> {
  const { commit, kind } = context;
  const compare = (snapshot: Snapshot): Promise<Verdict> =>
    commit(comparing(merging(kind, snapshot, "sync")), { isBulk: true });
  await Promise.all(snapshots.map(async (snapshot) => countSeen(context, snapshot.id, await compare(snapshot))));
}

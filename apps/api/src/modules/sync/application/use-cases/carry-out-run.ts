import { UnavailableError } from "@rosterd/kernel/errors";
import type { KeyInstance } from "../../domain/row-origin.ts";
import { type Action, type SyncRun, stepOf, tallyOf } from "../../domain/sync-run.ts";
import { findExtra, guard, settle } from "../steps/deleting-steps.ts";
import { copy, mend, survey } from "../steps/listing-steps.ts";
import type { DoPage, ListedRecords, StepDependencies } from "../steps/step.ts";

/** Goes on from the saved place. Throws when the run was only interrupted, and should be taken up again. */
export type CarryOutRun = (id: string, signal: AbortSignal) => Promise<SyncRun | undefined>;

export interface RunDependencies extends StepDependencies {
  /** One for each kind that Clerk can list, in the order in which they are synced. */
  tables: ListedRecords[];
  /** Throws if the secret key belongs to another Clerk instance than the one that the database mirrors. */
  checkKey(signal: AbortSignal): Promise<KeyInstance>;
}

const fillGaps: DoPage = async ({ records, run, tally, signal }) => {
  if (tally.off || !records.afterSync) return undefined;
  tally.gaps = await records.afterSync({ mayWrite: run.mode !== "check", signal });
  return { next: null };
};

const STEPS: Record<Action, DoPage> = {
  copy,
  survey,
  "find-extra": findExtra,
  guard,
  mend,
  settle,
  "fill-gaps": fillGaps,
};

export function createCarryOutRunUseCase(dependencies: RunDependencies): CarryOutRun {
  const { runs, directory, tables, checkKey, describeError } = dependencies;
  const kinds = tables.map(({ kind }) => kind.plural);

  return async (id, signal) => {
    const run = await runs.claim(id);
    if (!run) return undefined;
    const { progress } = run;
    try {
      const keyInstance = await checkKey(signal);
      progress.total ??= await directory.estimateTotal(signal);
      for (let step = stepOf(run, kinds); step; step = stepOf(run, kinds)) {
        signal.throwIfAborted();
        const records = tables[kinds.indexOf(step.kind)] as ListedRecords;
        const tally = tallyOf(progress, step.kind);
        const context = { ...dependencies, run, kind: records.kind, records, tally, keyInstance, signal };
        const page = await STEPS[step.action](context);
        progress.cursor = page?.next ?? null;
        if (progress.cursor === null) progress.step++;
        if (page && !(await runs.save(run, page.notes))) return undefined;
      }
      const { count, first } = progress.refused;
      await runs.finish(run, count > 0 ? `The database refused ${count} of the records. The first was ${first}` : null);
    } catch (error) {
      if (signal.aborted || error instanceof UnavailableError) throw error;
      await runs.finish(run, describeError(error));
    }
    return runs.find(id);
  };
}

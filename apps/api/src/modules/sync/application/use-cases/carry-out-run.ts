import { UnavailableError } from "@rosterd/kernel/errors";
import { type SyncRun, stepOf } from "../../domain/sync-run.ts";
import { createSyncSteps, type StepDependencies } from "./sync-steps.ts";

/** Goes on from the saved place. Throws when the run was only interrupted, and should be taken up again. */
export type CarryOutRun = (id: string, signal: AbortSignal) => Promise<SyncRun | undefined>;

export interface RunDependencies extends StepDependencies {
  /** Throws if the secret key is not of the database's Clerk instance. Else it tells which instances are not the key's. */
  checkKey(signal: AbortSignal): Promise<(instanceId: string) => boolean>;
}

export function createCarryOutRunUseCase(dependencies: RunDependencies): CarryOutRun {
  const { runs, directory, records, checkKey, describeError } = dependencies;
  const kinds = records.map(({ kind }) => kind.plural);

  return async (id, signal) => {
    const run = await runs.claim(id);
    if (!run) return undefined;
    const { progress } = run;
    try {
      const steps = createSyncSteps(dependencies, await checkKey(signal));
      progress.total ??= await directory.estimateTotal(signal);
      for (let step = stepOf(run, kinds); step; step = stepOf(run, kinds)) {
        signal.throwIfAborted();
        const { next, notes } = await steps[step.action](run, step.kind, signal);
        progress.cursor = next;
        if (next === null) progress.step++;
        if (!(await runs.save(run, notes))) return undefined;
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

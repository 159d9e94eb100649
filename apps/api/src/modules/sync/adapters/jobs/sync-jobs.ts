import type { JobQueue, QueueHandle } from "@rosterd/database";
import { logger, reportError, type TraceCarrier, withSpan } from "@rosterd/kernel";
import type { SyncRunRepository } from "../../application/ports/sync-run-repository.port.ts";
import type { CarryOutRun } from "../../application/use-cases/carry-out-run.ts";
import { countsOf } from "../../domain/run-report.ts";

export interface SyncJob {
  runId: string;
  trace: TraceCarrier;
}

/** A retry goes on from the saved place, and only an interruption causes one: a run that fails says so itself. */
export function defineSyncQueue(jobs: JobQueue, carryOutRun: CarryOutRun, coreKinds: string[]): QueueHandle<SyncJob> {
  async function handle(runId: string, signal: AbortSignal): Promise<void> {
    logger.info({ runId }, "sync.run.started");
    const run = await carryOutRun(runId, signal).catch((err: unknown) => {
      logger.warn({ runId, err }, "sync.run.interrupted");
      throw err;
    });
    if (!run) return;
    const line = {
      runId,
      mode: run.mode,
      status: run.status,
      counts: countsOf(run.progress, coreKinds),
      problem: run.error,
    };
    logger[run.error ? "error" : "info"](line, "sync.run.finished");
    if (run.error) reportError(new Error(run.error), { source: "sync", runId });
  }

  const define = (name: string): QueueHandle<SyncJob> =>
    jobs.define<SyncJob>({
      name,
      concurrency: "one-overall",
      retryLimit: 100_000,
      retryDelaySeconds: 1,
      // A run that goes in short slices is interrupted many times, and must not wait longer after each of them.
      maxRetryDelaySeconds: 1,
      handle: ({ runId, trace }, { signal }) => withSpan("sync.run", () => handle(runId, signal), { from: trace }),
    });
  // Release 0.1.0's queue is still served. Its instances would misread the steps of a run with more kinds, so new
  // runs go where they do not look.
  define("sync-run");
  return define("sync-all-kinds");
}

/** Defined even with no schedule, so that a job which an earlier one left is taken away. */
export function scheduleRepair(jobs: JobQueue, runs: SyncRunRepository, cron: string | undefined): void {
  async function startUnlessBusy(): Promise<void> {
    if (cron && !(await runs.hasUnfinished())) await runs.create("repair", false);
  }

  jobs.define({
    name: "scheduled-repair",
    cron,
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 5,
    maxRetryDelaySeconds: 60,
    handle: () => withSpan("sync.schedule", startUnlessBusy, { from: {} }),
  });
}

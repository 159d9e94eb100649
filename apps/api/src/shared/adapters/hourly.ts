import type { JobQueue, QueueHandle } from "@rosterd/database";
import { withSpan } from "@rosterd/kernel";

/** Housekeeping, on one instance. All of it is due in the same minute, so that a sleeping database is woken once an hour. */
export function scheduleHourly(
  jobs: JobQueue,
  name: string,
  work: (signal: AbortSignal) => Promise<unknown>,
): QueueHandle<object> {
  return jobs.define({
    name,
    cron: "17 * * * *",
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 10,
    maxRetryDelaySeconds: 600,
    handle: async (_data, { signal }) => void (await withSpan(name, () => work(signal), { from: {} })),
  });
}

/** Repeats a step that tells how many rows it took, until it takes none. Returns their sum. */
export async function inSteps(signal: AbortSignal, step: () => Promise<number>): Promise<number> {
  let total = 0;
  for (let count = 1; count > 0 && !signal.aborted; total += count) count = await step();
  return total;
}

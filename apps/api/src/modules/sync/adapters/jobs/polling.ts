import type { JobQueue, Queryable } from "@rosterd/database";
import { ConflictError, describeError, logger } from "@rosterd/kernel";
import type { Subscribers } from "#mirror/adapters/publisher.ts";
import { POLL_NEEDED } from "#mirror/domain/decide.ts";
import { ClerkApiError } from "#shared/adapters/clerk-api.ts";
import { scheduleHourly } from "#shared/adapters/hourly.ts";
import type { Poll } from "../../application/use-cases/poll.ts";

const START_UP_MS = 2000;

export interface Polling {
  /** At start-up, which waits only briefly. If Clerk does not answer, a job goes on trying. */
  now(): Promise<void>;
}

/** Tells whether trying again can help, as it cannot with a wrong key. */
function noteFailure(error: unknown): boolean {
  logger.warn({ problem: describeError(error) }, "sync.poll.failed");
  return !(error instanceof ConflictError || (error instanceof ClerkApiError && error.status === 401));
}

export function schedulePolling(
  jobs: JobQueue,
  database: Queryable,
  poll: Poll,
  queueJobsFor: Subscribers["queueJobsFor"],
): Polling {
  const queue = scheduleHourly(jobs, "poll-clerk", (signal) =>
    poll(signal).catch((error: unknown) => noteFailure(error) && Promise.reject(error)),
  );
  queueJobsFor([POLL_NEEDED], queue);
  return {
    async now() {
      const isToRetry = await poll(AbortSignal.timeout(START_UP_MS)).catch(noteFailure);
      if (isToRetry) await queue.addIn(database, {});
    },
  };
}

import { NotFoundError } from "@rosterd/kernel/errors";
import type { DeadJobFilter, DeadJobs } from "../ports/dead-jobs.port.ts";

export type RetryDeadJobs = (filter: DeadJobFilter) => Promise<{ retried: number }>;

export function createRetryDeadJobsUseCase({ deadJobs }: { deadJobs: DeadJobs }): RetryDeadJobs {
  return async (filter) => {
    let retried = 0;
    let cursor: string | undefined;
    do {
      const page = await deadJobs.list(filter, { limit: 500, cursor });
      await deadJobs.retry(page.items);
      retried += page.items.length;
      cursor = page.nextCursor;
    } while (cursor);
    if (filter.id && retried === 0) throw new NotFoundError("Dead job");
    return { retried };
  };
}

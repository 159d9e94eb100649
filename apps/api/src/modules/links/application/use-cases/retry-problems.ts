import type { Declaration } from "../../domain/link.ts";
import { secondsAllowedForSlowRetry, secondsUntilRetry, TOO_SLOW } from "../../domain/problem.ts";
import type { LinkedRows, ProblemStore } from "../ports/stores.port.ts";

/** Retries the link's problems that are due now. Those that fall due meanwhile are left for the next call. */
export type RetryProblems = (link: Declaration, signal?: AbortSignal) => Promise<void>;

const PROBLEMS_PER_STEP = 100;

export function createRetryProblemsUseCase({
  rows,
  problems,
}: {
  rows: LinkedRows;
  problems: ProblemStore;
}): RetryProblems {
  return async (link, signal) => {
    const write = rows.writeTo(link.table);
    for (let left = await problems.countDue(link.table); left > 0 && !signal?.aborted; left -= PROBLEMS_PER_STEP) {
      const due = await problems.listDue(link.table, PROBLEMS_PER_STEP);
      // This comes first, so that a related change which makes a problem due again during the attempt is not lost.
      await problems.postpone(
        link.table,
        due.map(({ clerkId, attempts }) => ({ clerkId, seconds: secondsUntilRetry(attempts + 1) })),
      );

      // A problem remembers its own action and columns, so an empty change is enough to retry it.
      const quick = due.filter(({ code }) => code !== TOO_SLOW);
      if (quick.length > 0) await write(quick.map(({ clerkId }) => ({ id: clerkId, action: "write", columns: [] })));
      for (const { clerkId, code, attempts } of due) {
        if (code === TOO_SLOW && !signal?.aborted)
          await rows.retrySlowly(link, clerkId, secondsAllowedForSlowRetry(attempts));
      }
    }
  };
}

import { BadRequestError } from "@rosterd/kernel/errors";
import type { LinkStore } from "../ports/stores.port.ts";
import type { CatchUp } from "./apply-link.ts";
import type { CheckLink } from "./check-link.ts";
import type { RetryProblems } from "./retry-problems.ts";

interface Dependencies {
  links: LinkStore;
  checkLink: CheckLink;
  catchUp: CatchUp;
  retryProblems: RetryProblems;
}

const BROKEN_LINK_WAIT_SECONDS = 600;

/** The job: retries the problems that are due, and finishes bringing tables into step. */
export function createDoDueWorkUseCase({
  links,
  checkLink,
  catchUp,
  retryProblems,
}: Dependencies): (signal: AbortSignal) => Promise<void> {
  return async (signal) => {
    for (const { link, problems, isAbandoned, caughtUpTo } of await links.list()) {
      if (problems === 0 && !isAbandoned) continue;
      // The team may have changed the table since it was linked. The doctor says why a link no longer works.
      const checked = await checkLink(link).catch((error: unknown) => {
        if (!(error instanceof BadRequestError)) throw error;
      });
      if (checked) await links.refresh(checked);
      await retryProblems(link, signal);
      if (!isAbandoned || caughtUpTo === null) continue;
      if (checked) await catchUp(checked, { after: caughtUpTo, signal });
      else await links.saveProgress(link, caughtUpTo, BROKEN_LINK_WAIT_SECONDS);
    }
  };
}

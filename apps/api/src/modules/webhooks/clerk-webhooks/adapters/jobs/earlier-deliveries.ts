import type { JobQueue } from "@rosterd/database";
import { withSpan } from "@rosterd/kernel";
import type { ReadEarlierDeliveries } from "../../application/use-cases/read-earlier-deliveries.ts";
import { UNREAD_SINCE_SQL } from "../postgres/earlier-deliveries.ts";

/** A job and not a migration, which would hold up every delivery while it read them all. */
export function scheduleEarlierDeliveries(jobs: JobQueue, read: ReadEarlierDeliveries): void {
  jobs.define({
    name: "read-earlier-deliveries",
    dueAt: UNREAD_SINCE_SQL,
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 5,
    maxRetryDelaySeconds: 600,
    handle: (_data, { signal }) => withSpan("deliveries.upgrade", () => read.all(signal), { from: {} }),
  });
}

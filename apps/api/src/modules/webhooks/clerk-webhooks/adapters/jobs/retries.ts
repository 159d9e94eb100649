import type { JobQueue, QueueHandle } from "@rosterd/database";
import { currentTraceId, logger, withSpan } from "@rosterd/kernel";
import type { RetryFailedDeliveries } from "../../application/use-cases/retry-failed-deliveries.ts";
import { COUNT_DUE_RETRIES_SQL, NEXT_RETRY_SQL } from "../postgres/delivery-repository.ts";

/** The deliveries' own rows say when a job is due, so one that an earlier release left failed is found too. */
export function scheduleRetries(jobs: JobQueue, retryFailed: RetryFailedDeliveries): QueueHandle<object> {
  async function retry(): Promise<void> {
    const statuses = await retryFailed(currentTraceId());
    const failed = statuses.filter((status) => status === "failed").length;
    if (statuses.length > 0)
      logger[failed ? "warn" : "info"]({ healed: statuses.length - failed, failed }, "deliveries.retried");
  }

  return jobs.define({
    name: "delivery-retries",
    dueAt: NEXT_RETRY_SQL,
    countDue: COUNT_DUE_RETRIES_SQL,
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 5,
    maxRetryDelaySeconds: 20,
    handle: () => withSpan("deliveries.retry", retry, { from: {} }),
  });
}

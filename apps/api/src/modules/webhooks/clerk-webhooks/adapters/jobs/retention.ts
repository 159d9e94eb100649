import type { JobQueue } from "@rosterd/database";
import { logger, withSpan } from "@rosterd/kernel";
import type { DeliveryRepository } from "../../application/ports/delivery-repository.port.ts";

export function scheduleRetention(jobs: JobQueue, deliveries: DeliveryRepository, days: number): void {
  async function dropOld(signal: AbortSignal): Promise<void> {
    let dropped = 0;
    for (let batch = days; batch > 0 && !signal.aborted; dropped += batch) batch = await deliveries.dropOlderThan(days);
    if (dropped > 0) logger.info({ dropped }, "deliveries.retention.done");
  }

  jobs.define({
    name: "delivery-retention",
    cron: "17 * * * *",
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 60,
    maxRetryDelaySeconds: 600,
    handle: (_data, { signal }) => withSpan("deliveries.retention", () => dropOld(signal), { from: {} }),
  });
}

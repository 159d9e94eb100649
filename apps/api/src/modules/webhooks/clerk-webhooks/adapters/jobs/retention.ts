import type { JobQueue } from "@rosterd/database";
import { logger } from "@rosterd/kernel";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { DeliveryRepository } from "../../application/ports/delivery-repository.port.ts";

export function scheduleRetention(jobs: JobQueue, deliveries: DeliveryRepository, days: number): void {
  scheduleHourly(jobs, "delivery-retention", async (signal) => {
    const dropped = days > 0 ? await inSteps(signal, () => deliveries.dropOlderThan(days)) : 0;
    if (dropped > 0) logger.info({ dropped }, "deliveries.retention.done");
  });
}

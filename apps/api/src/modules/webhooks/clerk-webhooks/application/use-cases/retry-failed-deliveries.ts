import type { Mirror } from "#shared/application/mirror.ts";
import type { DeliveryStatus } from "../../domain/delivery.ts";
import type { ParseEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { DeliveryRepository } from "../ports/delivery-repository.port.ts";
import type { ProcessDelivery } from "./process-delivery.ts";

const BATCH = 100;

/** Tries one batch of the failed deliveries that are due, and returns what became of each. */
export type RetryFailedDeliveries = (traceId: string | null) => Promise<DeliveryStatus[]>;

interface Dependencies {
  deliveries: Pick<DeliveryRepository, "claimDue">;
  parseEvent: ParseEvent<Mirror>;
  processDelivery: ProcessDelivery;
}

export function createRetryFailedDeliveriesUseCase({
  deliveries,
  parseEvent,
  processDelivery,
}: Dependencies): RetryFailedDeliveries {
  return async (traceId) => {
    const due = await deliveries.claimDue(BATCH);
    const events = due.flatMap(({ id, payload }) => parseEvent(id, payload) ?? []);
    return Promise.all(events.map(async (event) => (await processDelivery(event, { traceId })).status));
  };
}

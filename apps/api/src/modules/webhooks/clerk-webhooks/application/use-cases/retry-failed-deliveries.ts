import type { DeliveryStatus } from "../../domain/delivery.ts";
import type { DeliveryRepository } from "../ports/delivery-repository.port.ts";
import type { HandleClerkWebhook } from "./handle-clerk-webhook.ts";

const BATCH = 100;

/** Tries one batch of the failed deliveries that are due, and returns what became of each. */
export type RetryFailedDeliveries = (traceId: string | null) => Promise<DeliveryStatus[]>;

interface Dependencies {
  deliveries: Pick<DeliveryRepository, "claimDue">;
  handleClerkWebhook: HandleClerkWebhook;
}

export function createRetryFailedDeliveriesUseCase({
  deliveries,
  handleClerkWebhook,
}: Dependencies): RetryFailedDeliveries {
  return async (traceId) => {
    const due = await deliveries.claimDue(BATCH);
    const retried = due.map(({ id, payload }) =>
      handleClerkWebhook({ deliveryId: id, body: payload, traceId, isBulk: true }),
    );
    return (await Promise.all(retried)).map(({ status }) => status);
  };
}

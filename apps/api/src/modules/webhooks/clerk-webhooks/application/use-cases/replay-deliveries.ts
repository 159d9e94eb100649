import { NotFoundError, ValidationError } from "@rosterd/kernel/errors";
import type { Delivery, DeliveryStatus } from "../../domain/delivery.ts";
import type { DeliveryFilter, DeliveryRepository } from "../ports/delivery-repository.port.ts";
import type { HandleClerkWebhook } from "./handle-clerk-webhook.ts";

export interface ReplayDeliveries {
  one(id: string, traceId: string | null): Promise<Delivery>;
  matching(filter: DeliveryFilter, traceId: string | null): Promise<Record<DeliveryStatus | "replayed", number>>;
}

interface Dependencies {
  deliveries: DeliveryRepository;
  handleClerkWebhook: HandleClerkWebhook;
}

export function createReplayDeliveriesUseCase({ deliveries, handleClerkWebhook }: Dependencies): ReplayDeliveries {
  async function replay(id: string, traceId: string | null): Promise<DeliveryStatus | undefined> {
    const stored = await deliveries.find(id);
    // With its payload erased there is nothing left to apply.
    if (!stored?.payload) return stored?.status;
    return (await handleClerkWebhook({ deliveryId: id, body: stored.payload, traceId, isReplay: true })).status;
  }

  return {
    async one(id, traceId) {
      await replay(id, traceId);
      const delivery = await deliveries.find(id);
      if (!delivery) throw new NotFoundError("Delivery");
      return delivery;
    },

    async matching(filter, traceId) {
      if (!Object.values(filter).some(Boolean)) {
        throw new ValidationError([{ path: "body", message: "must give a status, type, subjectId or userId" }]);
      }
      const counts = { replayed: 0, applied: 0, stale: 0, ignored: 0, failed: 0 };
      let cursor: string | undefined;
      do {
        const page = await deliveries.list(filter, { limit: 50, cursor });
        for (const status of await Promise.all(page.items.toReversed().map(({ id }) => replay(id, traceId)))) {
          if (status) counts[status]++;
          if (status) counts.replayed++;
        }
        cursor = page.nextCursor;
      } while (cursor);
      return counts;
    },
  };
}

import { BadRequestError } from "@rosterd/kernel/errors";
import type { Mirror } from "#shared/application/mirror.ts";
import type { ParseEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { ClerkWebhookCommand, ClerkWebhookResult } from "../dtos/clerk-webhook.ts";
import type { ProcessDelivery } from "./process-delivery.ts";

/** Resolves only once the delivery and its effect are committed. */
export type HandleClerkWebhook = (command: ClerkWebhookCommand) => Promise<ClerkWebhookResult>;

export function createHandleClerkWebhookUseCase({
  parseEvent,
  processDelivery,
}: {
  parseEvent: ParseEvent<Mirror>;
  processDelivery: ProcessDelivery;
}): HandleClerkWebhook {
  return async ({ deliveryId, body, traceId }) => {
    const event = parseEvent(deliveryId, body);
    if (!event) throw new BadRequestError("Invalid webhook payload", { reason: "invalid_payload" });

    const { status, repeat, failure } = await processDelivery(event, { traceId });

    const { type: eventType, subjectId, timestampMs, changes } = event;
    const metadataCut = changes.some(({ snapshot }) => snapshot.metadataCut);
    return { eventType, subjectId, timestampMs, metadataCut, status, repeat, failure };
  };
}

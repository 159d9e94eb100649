import { BadRequestError } from "@rosterd/kernel/errors";
import { parseClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { ClerkWebhookCommand, ClerkWebhookResult } from "../dtos/clerk-webhook.ts";
import type { ProcessDelivery } from "./process-delivery.ts";

/** Resolves only once the delivery and its effect are committed. */
export type HandleClerkWebhook = (command: ClerkWebhookCommand) => Promise<ClerkWebhookResult>;

export function createHandleClerkWebhookUseCase({
  processDelivery,
}: {
  processDelivery: ProcessDelivery;
}): HandleClerkWebhook {
  return async ({ deliveryId, body, traceId }) => {
    const event = parseClerkWebhookEvent(deliveryId, body);
    if (!event) throw new BadRequestError("Invalid webhook payload", { reason: "invalid_payload" });

    const { status, repeat, failure } = await processDelivery(event, { traceId });

    const { type: eventType, subjectId, timestampMs, change } = event;
    const metadataCut = Boolean(
      ("snapshot" in change && change.snapshot.metadataCut) ||
        ("organization" in change && change.organization?.metadataCut),
    );
    return { eventType, subjectId, timestampMs, metadataCut, status, repeat, failure };
  };
}

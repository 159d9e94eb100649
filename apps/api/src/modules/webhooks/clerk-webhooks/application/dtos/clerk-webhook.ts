import type { DeliveryStatus } from "../../domain/delivery.ts";

/** A delivery whose signature has been verified. */
export interface ClerkWebhookCommand {
  deliveryId: string;
  body: string;
  traceId: string | null;
  /** Apply it again, although it has been handled. */
  isReplay?: boolean;
  /** No request is waiting for it. */
  isBulk?: boolean;
}

export interface ClerkWebhookResult {
  eventType: string;
  subjectId: string | null;
  status: DeliveryStatus;
  /** It had been handled before, and nothing was done. */
  repeat: boolean;
  timestampMs: number | null;
  metadataCut: boolean;
  /** What a failed event threw. */
  failure?: unknown;
}

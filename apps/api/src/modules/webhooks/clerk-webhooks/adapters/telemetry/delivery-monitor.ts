import { logger, meter } from "@rosterd/kernel";
import type { ClerkWebhookResult } from "../../application/dtos/clerk-webhook.ts";
import { REFUSALS, type Refusal, type RefusalCause } from "../../domain/refusal.ts";

const KEPT_REFUSALS = 20;

// A label's values must be few, so a type that is not made of these words is counted as "other".
const KNOWN_TYPE =
  /^(user|session|email|sms|role|permission|waitlistEntry|paymentAttempt|subscription(Item)?|directoryGroup(Membership)?|organization(Membership|Domain|Invitation)?)\.(created|updated|deleted|accepted|revoked|pending|ended|removed|active|pastDue|abandoned|canceled|freeTrialEnding|incomplete|upcoming|synced)$/;

export interface DeliveryMonitor {
  handled(deliveryId: string, result: ClerkWebhookResult): void;
  /** `detail` goes before the advice, so it holds nothing that the caller wrote. */
  refused(cause: RefusalCause, detail?: string): void;
  /** Newest first. Kept in memory, since a stranger's request must not cost a write. */
  recentRefusals(): Refusal[];
}

export function createDeliveryMonitor(): DeliveryMonitor {
  const deliveries = meter().createCounter("rosterd.deliveries", { description: "Deliveries recorded" });
  const repeats = meter().createCounter("rosterd.delivery.repeats", { description: "Deliveries that had come before" });
  const refusals = meter().createCounter("rosterd.delivery.refusals", { description: "Deliveries turned away" });
  const lag = meter().createHistogram("rosterd.delivery.lag", {
    unit: "s",
    description: "From Clerk's timestamp to the commit",
    advice: { explicitBucketBoundaries: [0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800, 7200, 86_400] },
  });
  // Prometheus sees no increase in a series that starts at 1.
  for (const cause of Object.keys(REFUSALS)) refusals.add(0, { cause });
  deliveries.add(0, { type: "other", status: "failed" });
  repeats.add(0);
  let recent: Refusal[] = [];

  return {
    handled(deliveryId, { eventType, subjectId, status, repeat, timestampMs, metadataCut, failure }) {
      if (repeat) return repeats.add(1);
      const type = KNOWN_TYPE.test(eventType) ? eventType : "other";
      deliveries.add(1, { type, status });
      if (timestampMs !== null) lag.record(Math.max(0, Date.now() - timestampMs) / 1000);
      if (metadataCut) logger.warn({ deliveryId, subjectId }, "mirror.metadata.cut");
      if (status === "failed") logger.error({ deliveryId, eventType: type, err: failure }, "webhook.delivery.failed");
    },
    refused(cause, detail) {
      const advice = detail ? `${detail} ${REFUSALS[cause]}` : REFUSALS[cause];
      refusals.add(1, { cause });
      recent = [{ at: new Date().toISOString(), cause, advice }, ...recent].slice(0, KEPT_REFUSALS);
    },
    recentRefusals: () => recent,
  };
}

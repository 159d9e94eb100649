export type DeliveryStatus = "applied" | "stale" | "ignored" | "failed";

export interface Delivery {
  /** The svix-id. */
  id: string;
  type: string;
  subjectId: string | null;
  status: DeliveryStatus;
  error: string | null;
  traceId: string | null;
  receivedAt: string;
}

/** A second attempt finds its own work done, which must not make an applied delivery look stale or failed. */
export function statusAfterReplay(before: DeliveryStatus | undefined, now: DeliveryStatus): DeliveryStatus {
  return before === "applied" ? before : now;
}

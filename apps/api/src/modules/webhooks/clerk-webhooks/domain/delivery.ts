import { backoffSeconds } from "@rosterd/database/backoff";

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
  /** How often it has been tried: on arrival, when resent, by a replay and by a retry. */
  attempts: number;
  /** Null unless it has failed. */
  nextAttemptAt: string | null;
}

/** Ten seconds, doubling up to an hour. It never gives up: the answer was 200, so Clerk will not send it again. */
export function retryDelaySeconds(attempts: number): number {
  return backoffSeconds({ firstSeconds: 10, maxSeconds: 3600 }, attempts);
}

/** Subscribers have heard of it, unless it failed or was turned away, either of which leaves an error. */
export function hasNotifiedSubscribers(before: Pick<Delivery, "status" | "error"> | undefined): boolean {
  return before !== undefined && before.status !== "failed" && before.error === null;
}

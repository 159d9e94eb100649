import { digestOf } from "#mirror/domain/address.ts";
import { followedBy, keyOf, type LoadedRows, outcome, rowsAfter, type Step } from "#mirror/domain/decision.ts";
import { type Delivery, type DeliveryStatus, hasNotifiedSubscribers, retryDelaySeconds } from "./delivery.ts";
import type { ClerkWebhookEvent } from "./entities/clerk-webhook-event.entity.ts";
import { isUserId, type Mention } from "./mentions.ts";

/** What is loaded of a delivery that has come before. */
export interface StoredDelivery extends Pick<Delivery, "status" | "attempts" | "error"> {
  /** Its payload is gone. */
  erased: boolean;
}

export interface DeliveryRow extends StoredDelivery, Omit<Delivery, "receivedAt" | "nextAttemptAt"> {
  userId: string | null;
  timestampMs: number | null;
  payload: string | null;
  mentions: Mention[];
  retryInSeconds: number | null;
}

export interface Attempt {
  traceId: string | null;
  /** Apply it again, although it has been handled. */
  isReplay?: boolean;
  /** The step that applies the event. An event of a type that is not mirrored has none. */
  effect?: Step;
  /** Why it was not applied: it comes from another Clerk instance, or applying it has just failed. */
  refusal?: { status: "ignored" | "failed"; error: string };
}

export interface Recorded {
  status: DeliveryStatus;
  /** It had been handled before, and nothing was done. */
  repeat: boolean;
  attempts: number;
}

/** The row whose tombstone says that this person was erased. */
const rowOf = ({ person }: Mention): [table: string, id: string] =>
  isUserId(person) ? ["user", person] : ["address", digestOf(person)];

export const keysOfMentions = ({ mentions }: ClerkWebhookEvent): string[] =>
  mentions.map((mention) => keyOf(...rowOf(mention)));

/** All but the mentions of an erased user. After that user's delete, an address may be a new account's. */
export function mentionsToKeep({ mentions, timestampMs }: ClerkWebhookEvent, rows: LoadedRows): Mention[] {
  return mentions.filter((mention) => {
    const erasedAt = rows(...rowOf(mention))?.deletedAt;
    return !erasedAt || (!isUserId(mention.person) && (timestampMs ?? 0) > Date.parse(erasedAt));
  });
}

/** The step that applies an event and records its delivery, so that both are committed or neither is. */
export function deliveryStep(
  event: ClerkWebhookEvent,
  { traceId, isReplay, effect, refusal }: Attempt,
): Step<Recorded> {
  const { id, type, subjectId, userId, timestampMs } = event;
  // With the user's key held, a payload cannot be stored while that user is being erased.
  const userKeys = userId ? [keyOf("user", userId)] : [];

  return {
    keys: [keyOf("delivery", id), ...userKeys, ...keysOfMentions(event), ...(effect?.keys ?? [])],
    deletes: effect?.deletes,
    isLong: effect?.isLong,
    expectsNewRows: effect?.expectsNewRows && !isReplay,
    decide(rowsBefore, context) {
      const stored = rowsBefore<StoredDelivery>("delivery", id);
      // A failed delivery is tried again when Clerk resends it.
      if (stored && (stored.erased || (stored.status !== "failed" && !isReplay))) {
        return outcome({ status: stored.status, repeat: true, attempts: stored.attempts });
      }

      const applied = effect?.decide(rowsBefore, context) ?? outcome(undefined);
      const rows = rowsAfter(applied, rowsBefore);
      const erased = Boolean(userId && rows("user", userId)?.deletedAt);

      let status: DeliveryStatus = refusal?.status ?? "ignored";
      if (applied.result) status = applied.result === "stale" ? "stale" : "applied";
      // With no payload to retry, and its user gone, a failure has nothing left to apply.
      if (erased && status === "failed") status = "stale";
      // A replay finds its own work done, which must not make an applied delivery look stale or failed.
      if (stored?.status === "applied") status = "applied";

      const attempts = (stored?.attempts ?? 0) + 1;
      const row: DeliveryRow = {
        id,
        type,
        subjectId,
        userId,
        timestampMs,
        status,
        traceId,
        attempts,
        erased,
        payload: erased ? null : event.payload,
        mentions: erased ? [] : mentionsToKeep(event, rows),
        error: refusal?.status === status ? refusal.error : null,
        retryInSeconds: status === "failed" ? retryDelaySeconds(attempts) : null,
      };
      const isNews = !refusal && !hasNotifiedSubscribers(stored);
      const notices = isNews ? [{ id, type: `clerk:${type}`, source: "webhook" as const, subjectId }] : [];
      return followedBy(
        applied,
        outcome({ status, repeat: false, attempts }, { rows: [{ table: "delivery", id, row }], notices }),
      );
    },
  };
}

import { type AddressErasures, deletionsSince, digestOf } from "#mirror/domain/address.ts";
import { followedBy, keyOf, type LoadedRows, outcome, rowsAfter, type Step } from "#mirror/domain/decision.ts";
import { isoTime } from "#shared/domain/iso-time.ts";
import { type Delivery, type DeliveryStatus, hasNotifiedSubscribers, retryDelaySeconds } from "./delivery.ts";
import type { ClerkWebhookEvent } from "./entities/clerk-webhook-event.entity.ts";
import { isAddressee, isUserId, type Mention } from "./mentions.ts";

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

/** Leaves out what the event says of a user who has been erased, whether it names them by id or by address. */
export function mentionsToKeep({ mentions, timestampMs }: ClerkWebhookEvent, rows: LoadedRows): Mention[] {
  return mentions.filter((mention) =>
    isUserId(mention.person)
      ? !rows(...rowOf(mention))?.deletedAt
      : deletionsSince(rows<AddressErasures>(...rowOf(mention)), isoTime(timestampMs ?? 0)).length === 0,
  );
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
      const mentions = mentionsToKeep(event, rows);
      // A retry could not tell that a failed event was about an erased address, so its payload goes too.
      const losesAddressee =
        refusal?.status === "failed" && event.mentions.some((each) => isAddressee(each) && !mentions.includes(each));
      const erased = losesAddressee || Boolean(userId && rows("user", userId)?.deletedAt);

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
        mentions: erased ? [] : mentions,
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

import { byUpdateOrSighting, msOf, objectsOf, reader, text, time, timesOf } from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";
import { NO_PAYER, PAYER_PARENTS, type Payer, readPayer } from "./payer.ts";

export interface SubscriptionProfile extends Payer, ClerkTimes {
  status: string | null;
  activeAt: string | null;
  pastDueAt: string | null;
}

/** Each payer has one. Its items say what is bought. */
export interface BillingSubscription extends SubscriptionProfile, Identified {}

export const SUBSCRIPTION: RecordKind<SubscriptionProfile> = {
  name: "subscription",
  kind: "subscriptions",
  clerkEvents: {
    merges: ["created", "updated", "active", "pastDue"].map((action) => `subscription.${action}`),
    deletes: [],
  },
  parents: PAYER_PARENTS,
  blank: { ...NO_PAYER, status: null, activeAt: null, pastDueAt: null, ...BLANK_TIMES },
  embeds: ({ id, items, payer, payer_id, past_due_at, updated_at }, { timestampMs }) =>
    objectsOf(items).map((item) => [
      "subscriptionItems",
      {
        ...item,
        payer: payer ?? item.payer,
        payer_id: payer_id ?? item.payer_id,
        subscription_id: id,
        past_due_at: item.past_due_at ?? past_due_at,
        updated_at: item.updated_at ?? (Math.max(msOf(updated_at) ?? 0, timestampMs ?? 0) || undefined),
      },
    ]),
  read: reader(
    (data) => ({
      ...readPayer(data),
      status: text(data.status),
      activeAt: time(data.active_at),
      pastDueAt: time(data.past_due_at),
      ...timesOf(data),
    }),
    byUpdateOrSighting,
  ),
};

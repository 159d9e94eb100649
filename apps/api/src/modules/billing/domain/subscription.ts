import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { byUpdateOrSighting, reader, text, time, timesOf } from "#mirror/domain/read-snapshot.ts";
import { msOf, objectsOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import { PAYER_FIELDS, PAYER_PARENTS, type Payer, readPayer } from "./payer.ts";

export interface SubscriptionProfile extends Payer, ClerkTimes {
  status: string | null;
  activeAt: string | null;
  pastDueAt: string | null;
}

/** Each payer has one. Its items say what is bought. */
export interface BillingSubscription extends SubscriptionProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"subscription", BillingSubscription> {}
}

export const SUBSCRIPTION = defineKind<SubscriptionProfile>({
  name: "subscription",
  plural: "subscriptions",
  clerkEvents: {
    merges: ["created", "updated", "active", "pastDue"].map((action) => `subscription.${action}`),
    deletes: [],
  },
  parents: PAYER_PARENTS,
  fields: { ...PAYER_FIELDS, status: "text", activeAt: "time", pastDueAt: "time", ...TIME_FIELDS },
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
});

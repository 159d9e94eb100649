import { decideRecord } from "#mirror/domain/decide.ts";
import { outcome } from "#mirror/domain/decision.ts";
import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { merging } from "#mirror/domain/read-events.ts";
import {
  byUpdateOrSighting,
  eitherOf,
  flag,
  link,
  reader,
  text,
  time,
  timesOf,
  whole,
} from "#mirror/domain/read-snapshot.ts";
import { type Sighting, seenAgain } from "#mirror/domain/versions.ts";
import { objectOf, timeOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { PAYER_FIELDS, PAYER_PARENTS, type Payer, readPayer, subscriptionPathOf } from "./payer.ts";

export interface SubscriptionItemProfile extends Payer, ClerkTimes {
  subscriptionId: string | null;
  planId: string | null;
  /** None is final: the free plan's item comes back under its old id. */
  status: string | null;
  interval: string | null;
  periodStart: string | null;
  periodEnd: string | null;
  /** Since when it has been `past_due`. */
  pastDueAt: string | null;
  isFreeTrial: boolean;
  /** Null is no limit. */
  seats: number | null;
}

export interface SubscriptionItem extends SubscriptionItemProfile, Identified {}

const ACTIONS = [
  "created",
  "updated",
  "active",
  "canceled",
  "upcoming",
  "ended",
  "abandoned",
  "incomplete",
  "pastDue",
  "freeTrialEnding",
];

const planIdOf = (data: JsonObject): string | undefined => link(data.plan_id) ?? link(objectOf(data.plan).id);

// The time of a request to Clerk's API would start the grace anew with each sync.
function pastDueAtOf(
  { status, past_due_at, updated_at }: JsonObject,
  { type, timestampMs }: Sighting,
): string | null | undefined {
  if (status !== "past_due") return status === undefined ? undefined : null;
  return timeOf(past_due_at ?? updated_at ?? (type && timestampMs)) ?? undefined;
}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"subscriptionItem", SubscriptionItem> {}
}

export const SUBSCRIPTION_ITEM = defineKind<SubscriptionItemProfile>({
  name: "subscriptionItem",
  plural: "subscriptionItems",
  clerkEvents: { merges: ACTIONS.map((action) => `subscriptionItem.${action}`), deletes: [] },
  parents: PAYER_PARENTS,
  fields: {
    ...PAYER_FIELDS,
    subscriptionId: "text",
    planId: "text",
    status: "text",
    interval: "text",
    periodStart: "time",
    periodEnd: "time",
    pastDueAt: "time",
    isFreeTrial: "flag",
    seats: "integer",
    ...TIME_FIELDS,
  },
  listing: {
    path: "/billing/subscription_items?include_free=true",
    isUnordered: true,
    copiesEmbedded: true,
    locate: ({ ownerId }) => ({ path: subscriptionPathOf(ownerId ?? ""), within: "subscription_items" }),
  },
  // Only a repair deletes an item, when its payer no longer has it. It may come back, so it ends and gets no tombstone.
  decide(event, rows, context) {
    if (event.action === "merge") return decideRecord(event, rows, context);
    const { kind, id, source } = event;
    const stored = rows(kind.name, id);
    if (!stored?.version) return outcome("stale");
    const version = seenAgain(stored.version, Date.parse(context.now));
    return decideRecord(merging(kind, { id, version, fields: { status: "ended" } }, source), rows, context);
  },
  // Clerk's events and its API may give these two differently, or not at all.
  fieldsThatAreNotDrift: () => ["pastDueAt", "updatedAt"],
  // Features come only from Clerk's list of plans.
  embeds(data) {
    const { slug, name, amount, currency, fee } = objectOf(data.plan);
    return [["plans", { id: planIdOf(data), slug, name, amount, currency, fee }]];
  },
  read: reader(
    (data, _metadata, sighting) => ({
      ...readPayer(data),
      subscriptionId: link(data.subscription_id),
      planId: planIdOf(data),
      status: text(data.status),
      interval: text(eitherOf(data.interval, data.plan_period)),
      periodStart: time(data.period_start),
      periodEnd: time(data.period_end),
      pastDueAt: pastDueAtOf(data, sighting),
      isFreeTrial: flag(data.is_free_trial),
      seats: data.seats === null ? null : whole(objectOf(data.seats).quantity),
      ...timesOf(data),
    }),
    byUpdateOrSighting,
  ),
});

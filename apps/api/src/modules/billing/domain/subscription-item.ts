import {
  byUpdateOrSighting,
  eitherOf,
  flag,
  link,
  objectOf,
  reader,
  text,
  time,
  timeOf,
  timesOf,
  whole,
} from "#shared/domain/clerk-json.ts";
import type { Sighting } from "#shared/domain/merge.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { NO_PAYER, PAYER_PARENTS, type Payer, readPayer } from "./payer.ts";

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

export const SUBSCRIPTION_ITEM: RecordKind<SubscriptionItemProfile> = {
  name: "subscriptionItem",
  kind: "subscriptionItems",
  clerkEvents: { merges: ACTIONS.map((action) => `subscriptionItem.${action}`), deletes: [] },
  parents: PAYER_PARENTS,
  blank: {
    ...NO_PAYER,
    subscriptionId: null,
    planId: null,
    status: null,
    interval: null,
    periodStart: null,
    periodEnd: null,
    pastDueAt: null,
    isFreeTrial: false,
    seats: null,
    ...BLANK_TIMES,
  },
  // Clerk's events and its API may give these two differently, or not at all.
  quietFields: () => ["pastDueAt", "updatedAt"],
  // Only the list of plans has the word on features.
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
};

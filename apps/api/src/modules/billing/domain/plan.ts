import { defineKind } from "#mirror/domain/kind.ts";
import { byUpdateOrSighting, eitherOf, flag, list, reader, text, whole } from "#mirror/domain/read-snapshot.ts";
import { objectOf, textsOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { Identified } from "#shared/domain/records.ts";

export interface PlanProfile {
  slug: string | null;
  name: string | null;
  description: string | null;
  /** In the currency's smallest unit. */
  amount: number | null;
  currency: string | null;
  isDefault: boolean;
  /** "user" or "org". */
  payerType: string | null;
  /** Their slugs, sorted. Only Clerk's API has them. */
  features: string[];
}

export interface Plan extends PlanProfile, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"plan", Plan> {}
}

export const PLAN = defineKind<PlanProfile>({
  name: "plan",
  plural: "plans",
  clerkEvents: { merges: [], deletes: [] },
  fields: {
    slug: "text",
    name: "text",
    description: "text",
    currency: "text",
    payerType: "text",
    amount: "integer",
    isDefault: "flag",
    features: "texts",
  },
  listing: { path: "/billing/plans", isUnordered: true, isPolled: true, locate: () => ({ list: "/billing/plans" }) },
  // An item's copy of its plan may have the price that its payer pays.
  fieldsThatAreNotDrift: () => ["amount", "currency"],
  read: reader(
    (data) => ({
      slug: text(data.slug),
      name: text(data.name),
      description: text(data.description),
      amount: whole(eitherOf(objectOf(data.fee).amount, data.amount)),
      currency: text(eitherOf(objectOf(data.fee).currency, data.currency)),
      isDefault: flag(data.is_default),
      payerType: text(data.for_payer_type),
      features: list(data.features, (features) => textsOf(features.map(({ slug }) => slug)).sort()),
    }),
    byUpdateOrSighting,
  ),
});

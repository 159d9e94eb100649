import {
  byUpdateOrSighting,
  eitherOf,
  flag,
  list,
  objectOf,
  reader,
  text,
  textsOf,
  whole,
} from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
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

export const PLAN: RecordKind<PlanProfile> = {
  name: "plan",
  kind: "plans",
  clerkEvents: { merges: [], deletes: [] },
  blank: {
    slug: null,
    name: null,
    description: null,
    amount: null,
    currency: null,
    isDefault: false,
    payerType: null,
    features: [],
  },
  // An item's copy of its plan may have the price that its payer pays.
  quietFields: () => ["amount", "currency"],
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
};

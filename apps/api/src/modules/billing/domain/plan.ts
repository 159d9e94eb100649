import { decideRecord } from "#mirror/domain/decide.ts";
import { type Context, type LoadedRows, type Outcome, rowsAfter } from "#mirror/domain/decision.ts";
import { defineKind, type MirrorEvent } from "#mirror/domain/kind.ts";
import { merging } from "#mirror/domain/read-events.ts";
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

/**
 * An item's copy of its plan may have the price that this one payer pays. Such a price is merged as older than any that
 * Clerk's list of plans gives, so it counts only until the list has been read. Only the list has features.
 */
function decidePlan(event: MirrorEvent<PlanProfile>, rows: LoadedRows, context: Context): Outcome {
  if (event.action === "delete" || event.snapshot.fields.features) return decideRecord(event, rows, context);
  const { kind, snapshot, source } = event;
  const { amount, currency, ...fields } = snapshot.fields;
  const named = decideRecord(merging(kind, { ...snapshot, fields }, source), rows, context);
  const price = { ...snapshot, version: asOldest(snapshot.version), fields: { amount, currency } };
  const priced = decideRecord(merging(kind, price, source), rowsAfter(named, rows), context);
  const changes = named.changes.length > 0 ? named.changes : priced.changes;
  return { ...named, rows: [...named.rows, ...priced.rows], changes };
}

/** The same sighting, with an `updated_at` of zero. */
const asOldest = (version: string): string => version.replace(/^\d+/, (digits) => "0".repeat(digits.length));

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
  decide: decidePlan,
  // Clerk sends no event when a price changes.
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

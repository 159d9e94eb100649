import type { Database } from "@rosterd/database";
import { createRecords } from "#mirror/adapters/records.ts";
import type { Holdings } from "#shared/domain/entitlements.ts";
import type { BillingRepositories } from "../../application/ports/repositories.port.ts";
import { PAYMENT_ATTEMPT } from "../../domain/payment-attempt.ts";
import { PLAN } from "../../domain/plan.ts";
import { SUBSCRIPTION } from "../../domain/subscription.ts";
import { SUBSCRIPTION_ITEM } from "../../domain/subscription-item.ts";

const slugs = (column: string): string =>
  `coalesce(array_agg(distinct ${column} collate "C") filter (where ${column} is not null), '{}')`;
const entitlementsOf = (payer: string): string => `(
  select json_build_object('plans', ${slugs("plan")}, 'features', ${slugs("feature")})
  from rosterd.entitlements left join unnest(features) feature on true where ${payer})`;
const HOLDINGS = `select ${entitlementsOf("identity_provider_user_id = $1")} as "user", ${entitlementsOf("organization_id = $2")} as organization`;
const WITHOUT_FEATURES = `
  select distinct plan_id as id from (
    select plan_id from rosterd.entitlements where identity_provider_user_id = $1
    union all select plan_id from rosterd.entitlements where organization_id = $2
  ) held where plan_id not in (select id from rosterd.listed_plans)`;

export function createBillingRepositories(database: Database): BillingRepositories {
  return {
    plans: createRecords(database, PLAN, {
      listedByClerk: "not exists (select from rosterd.subscription_items where plan_id = t.id)",
    }),
    subscriptions: createRecords(database, SUBSCRIPTION),
    items: createRecords(database, SUBSCRIPTION_ITEM, {
      owner: "coalesce(organization_id, identity_provider_user_id)",
      // Nothing says which statuses Clerk lists, so only an item that still grants something is worth a request.
      listedByClerk: `coalesce(organization_id, identity_provider_user_id) is not null
        and (status in ('active', 'past_due') or status = 'canceled' and period_end > now()
             or status = 'upcoming' and period_start <= now() and coalesce(period_end, 'infinity') > now())`,
    }),
    payments: createRecords(database, PAYMENT_ATTEMPT, {
      // An attempt is never taken back, and one that failed may be on no statement.
      listedByClerk: "false",
    }),
    findHoldings: async ({ userId, organizationId }) =>
      (await database.query<Holdings>(HOLDINGS, [userId, organizationId], "holdings"))[0] as Holdings,
    findPlansWithoutFeatures: async ({ userId, organizationId }) =>
      (await database.query<{ id: string }>(WITHOUT_FEATURES, [userId, organizationId], "plans without features")).map(
        ({ id }) => id,
      ),
    async saveIsSwitchedOff(isOff) {
      await database.query("update rosterd.billing_settings set is_switched_off = $1 where is_switched_off <> $1", [
        isOff,
      ]);
    },
    async saveGraceDays(days) {
      await database.query("update rosterd.billing_settings set grace_days = $1 where grace_days <> $1", [days]);
    },
  };
}

import type { Database } from "@rosterd/database";
import type { OwnerlessItems } from "../../application/ports/payers.port.ts";

const IS_OWNERLESS =
  "item.identity_provider_user_id is null and item.organization_id is null and item.deleted_at is null";

const WITH_KNOWN_OWNER = `
  select item.id, item.version, payer_id as "payerId", owner.identity_provider_user_id as "identityProviderUserId",
         owner.organization_id as "organizationId"
  from rosterd.subscription_items item join rosterd.payer_owners owner using (payer_id) where ${IS_OWNERLESS} limit $1`;

const UNRESOLVED = `
  select count(*)::int, coalesce((array_agg(item.id order by item.id))[1:5], '{}') as examples,
         coalesce(array_agg(distinct case when payer_type in ('org', 'user') then payer_type end), '{}') as "payerTypes"
  from rosterd.subscription_items item left join rosterd.plans plan on plan.id = plan_id
  where ${IS_OWNERLESS}
    and (status in ('active', 'past_due', 'upcoming') or status = 'canceled' and period_end > now())
    and not exists (select from rosterd.payer_owners where payer_id = item.payer_id)`;

// The search goes in order of id, so the highest id that was asked about is where it goes on.
const possibleOwners = (table: string, id: string, column: string): string => `
  select t.${id} as id from rosterd.${table} t
  where deleted_at is null and t.${id} > coalesce((select last_id from rosterd.owner_search where payer_type = $1), '')
    and not exists (select from rosterd.payer_owners where ${column} = t.${id} offset 0)
  order by t.${id} limit $2`;
const POSSIBLE_OWNERS = {
  org: possibleOwners("organizations", "id", "organization_id"),
  user: possibleOwners("users", "identity_provider_user_id", "identity_provider_user_id"),
};

export function createOwnerlessItems(database: Database): OwnerlessItems {
  type Unresolved = Awaited<ReturnType<OwnerlessItems["findUnresolved"]>>;
  return {
    listWithKnownOwner: (limit) => database.query(WITH_KNOWN_OWNER, [limit]),
    findUnresolved: async () => (await database.query<Unresolved>(UNRESOLVED))[0] as Unresolved,
    listPossibleOwners: async (payerType, limit) =>
      (await database.query<{ id: string }>(POSSIBLE_OWNERS[payerType], [payerType, limit])).map(({ id }) => id),
    async noteAskedUpTo(payerType, lastId) {
      await database.query(
        "insert into rosterd.owner_search values ($1, $2) on conflict (payer_type) do update set last_id = excluded.last_id",
        [payerType, lastId],
      );
    },
    async endSearch() {
      await database.query("delete from rosterd.owner_search where true");
    },
  };
}

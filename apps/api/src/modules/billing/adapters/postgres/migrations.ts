import type { Migration } from "@rosterd/database";
import { tableSql } from "#mirror/adapters/table-sql.ts";

const ofAPayer = (table: string, columns: string): string => `
      ${tableSql(table, `payer_id text, identity_provider_user_id text, organization_id text, status text, ${columns}, created_at timestamptz, updated_at timestamptz`)}
      create index ${table}_user on rosterd.${table} (identity_provider_user_id, id) where identity_provider_user_id is not null;
      create index ${table}_organization on rosterd.${table} (organization_id, id) where organization_id is not null;`;

export const billingMigrations: Migration[] = [
  {
    id: "billing/001-create",
    // Clerk's API may give an item's payer_id alone. Whose it is then shows from that payer's subscription.
    sql: `
      ${tableSql("plans", "slug text, name text, description text, amount bigint, currency text, is_default boolean not null default false, payer_type text, features text[] not null default '{}'")}
      ${ofAPayer("subscriptions", "active_at timestamptz, past_due_at timestamptz")}
      ${ofAPayer("subscription_items", `subscription_id text, plan_id text, "interval" text, period_start timestamptz, period_end timestamptz, past_due_at timestamptz, is_free_trial boolean not null default false, seats bigint`)}
      ${ofAPayer("payment_attempts", "statement_id text, charge_type text, amount bigint, currency text, failed_reason text, paid_at timestamptz, failed_at timestamptz")}
      create index subscription_items_unowned on rosterd.subscription_items (payer_id)
        where identity_provider_user_id is null and organization_id is null;
      create table rosterd.billing_settings (one boolean primary key default true check (one), grace_days int not null);
      insert into rosterd.billing_settings (grace_days) values (0);

      create view rosterd.entitlements as
      select item.id as subscription_item_id, owner_user_id as identity_provider_user_id, owner_organization_id as organization_id,
             plan_id, plan.slug as plan, plan.features, item.status, is_free_trial, period_start, period_end
      from (
        select *, identity_provider_user_id as owner_user_id, organization_id as owner_organization_id
        from rosterd.subscription_items where identity_provider_user_id is not null or organization_id is not null
        union all
        select i.*, s.identity_provider_user_id, s.organization_id
        from rosterd.subscription_items i join rosterd.subscriptions s using (payer_id)
        where i.identity_provider_user_id is null and i.organization_id is null
      ) item join rosterd.plans plan on plan.id = plan_id
      where item.status = 'active' or item.status = 'canceled' and period_end > now()
         or item.status = 'past_due' and least(coalesce(past_due_at, period_start, item.first_seen_at), now())
            > now() - (select grace_days * interval '24 hours' from rosterd.billing_settings limit 1);
    `,
  },
  {
    id: "billing/002-owner-search",
    // How far sync has come in asking Clerk who the payers of ownerless items are.
    sql: `
      create table rosterd.owner_search (payer_type text primary key, last_id text not null);
      alter table rosterd.billing_settings add is_switched_off boolean not null default false;
    `,
  },
];

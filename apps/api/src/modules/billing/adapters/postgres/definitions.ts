import type { Definition } from "@rosterd/database";

/** What the access rules need to know of billing's tables. */
const views = `
  create or replace view rosterd.payer_owners as
  select distinct payer_id, identity_provider_user_id, organization_id from (
    select payer_id, identity_provider_user_id, organization_id from rosterd.subscriptions
    union all select payer_id, identity_provider_user_id, organization_id from rosterd.subscription_items
    union all select payer_id, identity_provider_user_id, organization_id from rosterd.payment_attempts
  ) named
  where payer_id is not null and (identity_provider_user_id is not null or organization_id is not null);

  -- The plans whose features have come from Clerk's list. The merge rules mark a field that no snapshot had with ''.
  create or replace view rosterd.listed_plans as
  select id, features from rosterd.plans left join rosterd.plans_confirmed confirmed using (id)
  where deleted_at is null and (
    provenance #>> '{older,features}' is distinct from ''
    or confirmed.older is not null and confirmed.older ->> 'features' is distinct from ''
  );`;

export const billingDefinitions: Definition[] = [{ id: "billing/views", sql: views }];

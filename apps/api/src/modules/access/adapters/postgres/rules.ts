/**
 * Who may do what. Routes, `has()`, the API, the public views and the functions for row-level security all read these
 * views. The rules stand in the order of docs/roles.md, and have the same numbers.
 *
 * The views call no function of Rosterd's, because a role that reads a view would need the right to execute it.
 */
import type { Definition } from "@rosterd/database";

const RULE_1_WHICH_ITEMS_COUNT = `
  create or replace view rosterd.owned_items as
  select item.*, coalesce(case status
           when 'active' then true
           when 'canceled' then period_end > now()
           when 'past_due' then least(coalesce(past_due_at, period_start, first_seen_at), now())
                                > now() - (select grace_days * interval '24 hours' from rosterd.billing_settings limit 1)
         end, false) as counts_by_status,
         coalesce(status = 'upcoming' and period_start <= now() and coalesce(period_end, 'infinity') > now(), false) as is_due
  from (
    select id, identity_provider_user_id, organization_id,
           plan_id, status, is_free_trial, period_start, period_end, past_due_at, first_seen_at
    from rosterd.subscription_items
    where deleted_at is null and (identity_provider_user_id is not null or organization_id is not null)
    union all
    -- An item that has only a payer_id belongs to the owner that any other record names for that payer.
    select id, owner.identity_provider_user_id, owner.organization_id,
           plan_id, status, is_free_trial, period_start, period_end, past_due_at, first_seen_at
    from rosterd.subscription_items unowned join rosterd.payer_owners owner using (payer_id)
    where unowned.identity_provider_user_id is null and unowned.organization_id is null
  ) item;

  -- An upcoming item stands in for the event that will make it active. Of two that are due, the later one counts.
  create or replace view rosterd.judged_items as
  select item.*, counts_by_status or (is_due and 1 = row_number() over (
           partition by identity_provider_user_id, organization_id
           order by counts_by_status desc, is_due desc, period_start desc, id
         )) as counts
  from rosterd.owned_items item;

  create or replace view rosterd.entitlements as
  select item.id as subscription_item_id, identity_provider_user_id, organization_id,
         plan_id, plan.slug as plan, plan.features, status, is_free_trial, period_start, period_end
  from rosterd.judged_items item join rosterd.plans plan on plan.id = plan_id
  where counts;

  -- A plan is known if the features of every item that counts are known. If the items have all lapsed, it has no features.
  create or replace view rosterd.organization_plans as
  select organization_id,
         coalesce(bool_and(listed.id is not null) filter (where counts),
                  bool_or(listed.id is not null and status not in ('upcoming', 'incomplete', 'abandoned')))
           and not (select is_switched_off from rosterd.billing_settings limit 1) as is_known,
         coalesce(jsonb_object_agg(feature, period_start order by period_start desc nulls last)
                  filter (where counts and feature is not null), '{}') as feature_starts,
         max(period_start) filter (where counts) as last_start
  from rosterd.judged_items left join rosterd.listed_plans listed on listed.id = plan_id
  left join unnest(listed.features) feature on true
  group by organization_id;`;

// A period ends a millisecond late, so that two records overlap at the moment when a key passes from one to the other.
const RULE_2_WHAT_A_KEY_MEANS = `
  create or replace view rosterd.key_periods as
  with dated as (
    select kind, id, key, created_at, described_at,
           case when lag(described_at) over in_order >= updated_at then described_at else updated_at end as since,
           row_number() over in_order as position, lead(id) over in_order is null as is_latest
    from rosterd.key_history where key is not null and described_at is not null
    window in_order as (partition by kind, id order by updated_at, described_at, key)
  )
  select kind, id, key, since, true as is_dated, is_latest and taken_at is null as is_current,
         greatest(described_at, least(
           taken_at, coalesce(lead(since) over (partition by kind, id order by position), record.deleted_at, 'infinity')
         )) + interval '1 millisecond' as until
  from dated join rosterd.keyed_records record using (kind, id) left join (
    -- Two records cannot have one key, so a record has lost its key by the time that another takes it.
    select own.kind, own.id, own.position, min(other.since) as taken_at from dated own join dated other using (kind, key)
    where other.id <> own.id and other.since > own.described_at group by 1, 2, 3
  ) taken using (kind, id, position)
  union all
  -- Before its first description, a record may have had its first key, or a key whose time is not known.
  select kind, id, guess.key, coalesce(first.created_at, '-infinity'), false, first.id is null,
         coalesce(first.since, 'infinity')
  from (select kind, id, key from rosterd.key_history where described_at is null
        union select kind, id, key from dated where position = 1) guess
  left join (select * from dated where position = 1) first using (kind, id);

  -- A key is certain while exactly one record had it. Otherwise it may mean any of the candidates.
  create or replace view rosterd.key_candidates as
  with period as materialized (select * from rosterd.key_periods),
  span as (
    select kind, key, since, lead(since, 1, 'infinity') over (partition by kind, key order by since) as until
    from (select distinct kind, key, unnest(array['-infinity', since, until]) as since from period) boundary
    where since < 'infinity'
  )
  select kind, key, since, until, coalesce(ids_in_span, ids_at_any_time) as ids, coalesce(cardinality(ids_in_span) = 1, false) as is_certain,
         case when min(current.current_key) = max(current.current_key) and count(distinct current.id) = cardinality(ids_in_span)
              then min(current.current_key) end as current_key
  from (
    select span.*, array_agg(distinct id) as ids_at_any_time, coalesce(
             array_agg(distinct id) filter (where period.since <= span.since and span.since < period.until and is_dated),
             array_agg(distinct id) filter (where period.since <= span.since and span.since < period.until)
           ) as ids_in_span
    from span join period using (kind, key) group by span.kind, span.key, span.since, span.until
  ) held left join unnest(ids_in_span) holder(id) on true
  left join (select kind, id, key as current_key from period where is_current) current using (kind, id)
  group by kind, key, since, until, ids_in_span, ids_at_any_time;`;

// Roles change rarely and are read by every request, so what follows from their history is worked out when it changes.
const RULE_3_WHAT_A_ROLE_GIVES = `
  create or replace function rosterd.work_out_key_meanings() returns void
  language plpgsql set search_path = pg_catalog, pg_temp set jit = off set enable_nestloop = off as $$ begin
    -- Of two transactions, the second waits here, and then sees what the first has written.
    perform pg_advisory_xact_lock(hashtext('rosterd.key_meanings'));
    delete from rosterd.permission_key_changes where true;
    delete from rosterd.role_key_meanings where true;

    -- For each stretch of time, a map from a permission's key then to its key now, which is null if the permission is
    -- deleted or uncertain. Here and below, each key is stored both with and without its prefix "org:".
    with changed as materialized (
      select key, since, until, case when not is_deleted then current_key end as current_key
      from rosterd.key_candidates,
           lateral (select ids && array(select id from rosterd.permissions where deleted_at is not null) as is_deleted) permission
      where kind = 'permission' and (current_key is distinct from key or is_deleted)
    )
    insert into rosterd.permission_key_changes (since, current_keys)
    select at, (select jsonb_object_agg(spelling, current_key) from changed, unnest(array[key, substr(key, 5)]) spelling
                where since <= at and at < until)
    from (select distinct unnest(array[since, until]) as at from changed) boundary;

    -- A role's last list outlives the role. If the list of a deleted role was never kept, it is taken to be empty.
    with list as materialized (
      select role.id, role.deleted_at, coalesce(last.described_at, role.deleted_at) as described_at, last.updated_at, array(
               select coalesce(current_keys ->> key, key) from unnest(last.permissions) with ordinality held(key, n)
               where current_keys -> key is distinct from 'null' group by 1 order by min(n)
             ) as permissions
      from rosterd.roles role left join lateral (
        select * from rosterd.key_history where (kind, id) = ('role', role.id) and permissions is not null
        order by updated_at desc, described_at desc, permissions = role.permissions desc, cardinality(permissions) limit 1
      ) last on true left join lateral (
        select current_keys from rosterd.permission_key_changes where since <= last.described_at order by since desc limit 1
      ) changes on true
    )
    insert into rosterd.role_key_meanings (key, since, until, is_certain, current_key, can_grant, described_at, updated_at, permissions)
    select spelling, since, until, is_certain, case when current_key = key then spelling else current_key end,
           is_certain and is_live, described_at, updated_at, array(
             -- Where the key may mean several roles, only what all of them give.
             select held from list, unnest(permissions) with ordinality each(held, n) where id = any(ids)
             group by held having count(*) = cardinality(ids) order by min(n)
           )
    from rosterd.key_candidates, unnest(array[key, substr(key, 5)]) spelling, lateral (
      select max(described_at) as described_at, max(updated_at) as updated_at, bool_and(deleted_at is null) as is_live
      from list where id = any(ids)
    ) latest
    where kind = 'role';
  end $$;

  create or replace function rosterd.on_key_history_change() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp as $$ begin
    perform rosterd.work_out_key_meanings();
    return null;
  end $$;
  revoke all on function rosterd.work_out_key_meanings, rosterd.on_key_history_change from public;
  create or replace trigger work_out_key_meanings after insert on rosterd.key_history
  for each statement execute function rosterd.on_key_history_change();
  select rosterd.work_out_key_meanings();`;

// When a user leaves and rejoins, the old membership's delete may be late. The later created membership counts.
// If that one has been removed too, the old membership is superseded: it is still listed, and gives no rights.
const IS_SUPERSEDED = `exists (
    select from rosterd.memberships later join rosterd.removed_memberships removed using (id)
    where later.identity_provider_user_id = m.identity_provider_user_id and later.organization_id = m.organization_id
      and later.deleted_at is not null and removed.created_at > m.created_at
  )`;

const RULE_4_WHO_IS_A_MEMBER = `
  create or replace view rosterd.current_memberships as
  select id, organization_id, identity_provider_user_id, role, permissions, updated_at, ${IS_SUPERSEDED} as is_superseded, created_at
  from rosterd.memberships m
  where deleted_at is null and not exists (
    select from rosterd.memberships later
    where later.identity_provider_user_id = m.identity_provider_user_id and later.organization_id = m.organization_id
      and later.deleted_at is null
      and (coalesce(later.created_at, 'epoch'), later.id collate "C") > (coalesce(m.created_at, 'epoch'), m.id collate "C")
  );`;

/** Rule 7, for a permission's `key` and a row `plan` of organization_plans. */
export const IS_ALLOWED_BY_PLAN = `plan.is_known is not true or starts_with(key, 'org:sys_')
  or plan.feature_starts ? split_part(key, ':', case when starts_with(key, 'org:') then 2 else 1 end)`;

// "offset 0" has a value worked out once for each member, and not at each use.
const RULES_5_TO_7_WHAT_A_MEMBER_MAY_DO = `
  create or replace view rosterd.member_standings as
  select m.id as membership_id, m.organization_id, m.identity_provider_user_id, m.is_superseded,
         -- 5. The member's role is the one that the key meant when Clerk described the membership, under today's key.
         case when role.is_certain or is_role_later then role.current_key else m.role end as role,
         array(
           select key from (
             -- 6. The permissions are the role's, if Clerk described the role later than the membership.
             select key from (select unnest(role.permissions) as key) of_role
             where role.can_grant and (is_role_later or plan.last_start > described.permissions_described_at) and case
               when is_role_later then true
               -- Clerk hides a feature's permissions from a membership while the organization lacks the feature.
               when (plan.feature_starts ->> split_part(key, ':', 2))::timestamptz > described.permissions_described_at
               then not exists (select from unnest(m.permissions) own where split_part(own, ':', 2) = split_part(key, ':', 2))
             end
             union all
             -- Otherwise they are the membership's. A deleted or uncertain role can take some away, and adds none.
             select coalesce(current_keys ->> key, key) from (select unnest(m.permissions) as key) of_membership
             where not (is_role_later and role.can_grant) and current_keys -> key is distinct from 'null'
               and (not is_role_later or coalesce(current_keys ->> key, key) = any(role.permissions))
           ) held
           -- 7. A plan whose features are known limits all permissions but Clerk's own.
           where ${IS_ALLOWED_BY_PLAN}
         ) as permissions, m.created_at
  from rosterd.current_memberships m
  left join rosterd.membership_times described on described.id = m.id
  left join rosterd.role_key_meanings role
    on role.key = m.role and role.since <= described.role_described_at and described.role_described_at < role.until
  cross join (
    select array_agg(since order by since) as starts, array_agg(current_keys order by since) as keys from rosterd.permission_key_changes
  ) changes
  cross join lateral (
    select coalesce(
             (role.described_at, role.updated_at) >= (described.permissions_described_at, coalesce(m.updated_at, 'epoch'))
             -- The membership's last description had no list of permissions.
             or role.described_at is not null and described.permissions_described_at < described.role_described_at, false
           ) as is_role_later,
           changes.keys[width_bucket(described.permissions_described_at, changes.starts)] as current_keys
    offset 0
  ) at_that_time
  left join lateral (select * from rosterd.organization_plans where organization_id = m.organization_id offset 0) plan on true;

  -- PostgreSQL turns this condition into one join. It would work out the column is_superseded for each member apart.
  create or replace view rosterd.member_permissions as
  select membership_id, organization_id, identity_provider_user_id, role, unnest(permissions) as permission
  from rosterd.member_standings m where not ${IS_SUPERSEDED};`;

const RULE_8_WHO_HAS_NO_RIGHTS = `
  create or replace view rosterd.barred_users as
  select identity_provider_user_id from rosterd.users where deleted_at is not null or banned or deprovisioned;`;

// Nothing of Rosterd's reads this view of release 0.2.0 any more. It stays only if a team's own view does.
const DROP_UNUSED_VIEW = `
  do $$ begin
    drop view if exists rosterd.memberships_described;
  exception when dependent_objects_still_exist then null;
  end $$;`;

export const accessRules: Definition = {
  id: "access/rules",
  sql: [
    RULE_1_WHICH_ITEMS_COUNT,
    RULE_2_WHAT_A_KEY_MEANS,
    RULE_3_WHAT_A_ROLE_GIVES,
    RULE_4_WHO_IS_A_MEMBER,
    RULES_5_TO_7_WHAT_A_MEMBER_MAY_DO,
    RULE_8_WHO_HAS_NO_RIGHTS,
    DROP_UNUSED_VIEW,
  ].join("\n"),
};

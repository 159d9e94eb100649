import { type Database, readPage } from "@rosterd/database";
import type { ListStandings } from "../../application/use-cases/explain-permissions.ts";
import type { Standing } from "../../domain/explanation.ts";
import { IS_ALLOWED_BY_PLAN } from "./rules.ts";

// Only member_standings says what is held. The rest finds the permissions that it has left out.
const STANDINGS = `
  select standing.membership_id as "membershipId", standing.organization_id as "organizationId", standing.role,
         exists (select from rosterd.barred_users where identity_provider_user_id = $1) as "isBarred",
         plan.is_known is true as "limitedByPlan",
         (select coalesce(jsonb_agg(distinct jsonb_build_object('slug', e.plan, 'features', coalesce(e.features, '{}'))), '[]')
          from rosterd.entitlements e where e.organization_id = standing.organization_id and e.plan is not null) as plans,
         (select coalesce(jsonb_agg(jsonb_build_object(
                   'key', key, 'isHeld', key = any(standing.permissions), 'isAllowedByPlan', ${IS_ALLOWED_BY_PLAN}
                 ) order by key collate "C"), '[]')
          from (
            select unnest(standing.permissions) as key
            union select unnest(role.permissions) where role.can_grant
            union select coalesce(changes.current_keys ->> own, own) from unnest(m.permissions) own
            where changes.current_keys -> own is distinct from 'null'
              and (role.described_at is null or role.described_at < described.permissions_described_at)
          ) listed) as permissions
  from rosterd.member_standings standing
  join rosterd.memberships m on m.id = standing.membership_id
  left join rosterd.membership_times described on described.id = m.id
  left join rosterd.role_key_meanings role
    on role.key = m.role and role.since <= described.role_described_at and described.role_described_at < role.until
  left join lateral (
    select current_keys from rosterd.permission_key_changes
    where since <= described.permissions_described_at order by since desc limit 1
  ) changes on true
  left join lateral (select * from rosterd.organization_plans where organization_id = m.organization_id offset 0) plan on true
  where standing.identity_provider_user_id = $1 and not standing.is_superseded and ($2::text is null or m.id > $2)
  order by m.id limit $3`;

export const createStandingsLister =
  (database: Database): ListStandings =>
  (clerkUserId, page) =>
    readPage<Standing>(page, {
      list: "user-permissions",
      keyOf: ({ membershipId }) => membershipId,
      fetch: (after, count) => database.query(STANDINGS, [clerkUserId, after, count]),
    });

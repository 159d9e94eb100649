import type { Migration } from "@rosterd/database";
import { tableSql } from "#mirror/adapters/table-sql.ts";

const prefixed = (key: string): string => `regexp_replace(${key}, '^(org:)*', 'org:')`;
const featureOf = (key: string): string => `split_part(${prefixed(key)}, ':', 2)`;

/** The role or permission `t` that a key meant at a time: one that was there by then, a live one, and one that has it still. */
const meantBy = (table: string, key: string, at: string): string => `
  select t.* from rosterd.keys_seen seen join rosterd.${table} t using (id) where seen.key = ${prefixed(key)}
  order by (t.created_at > ${at}) is true, t.deleted_at is not null, ${prefixed("t.key")} <> seen.key, t.id limit 1`;

// Clerk works out a role's permissions when it is asked, so they are as new as the later of a version's two times.
const ROLE = `
  select t.key, t.permissions, described_at,
         (described_at, coalesce(t.updated_at, 'epoch')) >= (m.described_at, coalesce(m.updated_at, 'epoch')) as is_later
  from (${meantBy("roles", "m.role", "nullif(m.described_at, 'epoch')")}) t left join rosterd.roles_confirmed c using (id),
       lateral (select coalesce(t.provenance #>> '{older,permissions}', greatest(t.version collate "C", c.version)) as newest) seen,
       to_timestamp(greatest(substring(newest from '^[0-9]+')::bigint, substring(newest from ':([0-9]+)')::bigint) / 1000.0) described_at
  where t.deleted_at is null`;

// Clerk hides a feature's permissions from a membership while the organization lacks the feature. So one that was
// described before the feature came says nothing about them, and the role's count.
const HELD = `
  case when role.is_later then role.permissions else m.permissions || array(
    select key from unnest(role.permissions) key where ${featureOf("key")} = any(paid.newer_features)
  ) end`;

const PAID = `
  select coalesce(array_agg(feature), '{}') as features,
         array_agg(feature) filter (where period_start > m.described_at) as newer_features
  from rosterd.entitlements e, unnest(e.features) feature where e.organization_id = m.organization_id`;

export const rolesMigrations: Migration[] = [
  {
    id: "roles/001-create",
    sql: `
      ${tableSql("roles", "key text, name text, description text, permissions text[] not null default '{}', created_at timestamptz, updated_at timestamptz")}
      ${tableSql("permissions", "key text, name text, description text, type text, created_at timestamptz, updated_at timestamptz")}
      create table rosterd.keys_seen (key text, id text, primary key (key, id));

      create view rosterd.member_standings as
      select m.id as membership_id, m.organization_id, m.identity_provider_user_id, m.is_superseded,
             case when role.is_later and ${prefixed("role.key")} <> ${prefixed("m.role")} then role.key else m.role end as role,
             array(
               select now.key from unnest(${HELD}) with ordinality held(key, n)
               left join lateral (
                 ${meantBy("permissions", "held.key", "case when role.is_later then role.described_at else m.described_at end")}
               ) permission on true,
               lateral (select coalesce(permission.key, held.key) as key) now
               where permission.deleted_at is null and (
                 ${featureOf("now.key")} = any(paid.features)
                 or ${featureOf("now.key")} <> all(array(select unnest(features) from rosterd.plans))
               )
               group by now.key order by min(n)
             ) as permissions
      from rosterd.memberships_described m left join lateral (${ROLE}) role on true, lateral (${PAID}) paid;

      create view rosterd.member_permissions as
      select membership_id, organization_id, identity_provider_user_id, role, unnest(permissions) as permission
      from rosterd.member_standings where not is_superseded;
    `,
  },
  {
    id: "roles/002-key-history",
    // Rows are added and never changed. A row without times is a key that release 0.2.0 noted.
    sql: `
      create table rosterd.key_history (
        number bigint generated always as identity primary key,
        kind text not null,
        id text not null,
        key text,
        permissions text[],
        created_at timestamptz,
        updated_at timestamptz,
        described_at timestamptz
      );
      create index key_history_record on rosterd.key_history (id);
    `,
  },
];

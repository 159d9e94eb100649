import { type Database, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import { createRecords } from "#mirror/adapters/records.ts";
import type { RoleRepositories } from "../../application/ports/repositories.port.ts";
import type { Claims } from "../../domain/conditions.ts";
import { PERMISSION } from "../../domain/permission.ts";
import { ROLE } from "../../domain/role.ts";

export const keyHistoryTable: BatchTable<{ id: string; key: string }> = {
  name: "keyHistory",
  write: (rows) => [
    {
      name: "note keys",
      text: `insert into rosterd.keys_seen select regexp_replace(key, '^(org:)*', 'org:'), id
           from unnest($1::text[], $2::text[]) seen(key, id) on conflict do nothing`,
      values: [textArray(rows.map(({ row }) => row.key)), textArray(rows.map(({ row }) => row.id))],
    },
  ],
};

const entitlementsOf = (payer: string): string => `(
  select json_build_object('plans', coalesce(array_agg(plan), '{}'), 'features', coalesce(array_agg(feature), '{}'))
  from rosterd.entitlements e left join unnest(features) feature on true where ${payer})`;

const CLAIMS = `
  select member.role, coalesce(member.permissions, '{}') as permissions,
         ${entitlementsOf("e.identity_provider_user_id = $1")} as "user",
         ${entitlementsOf("e.organization_id = $2 and member.membership_id is not null")} as organization
  from (select) asked left join (
    select * from rosterd.member_standings
    where identity_provider_user_id = $1 and organization_id = $2 and not is_superseded limit 1
  ) member on true
  where not exists (
    select from rosterd.users where identity_provider_user_id = $1 and (deleted_at is not null or banned or deprovisioned)
  )`;

export function createRoleRepositories(database: Database): RoleRepositories {
  return {
    roles: createRecords(database, ROLE),
    permissions: createRecords(database, PERMISSION),
    findClaims: async (userId, organizationId) =>
      (await database.query<Claims>(CLAIMS, [userId, organizationId], "claims"))[0],
  };
}

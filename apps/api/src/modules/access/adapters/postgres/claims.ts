import type { Database } from "@rosterd/database";
import type { HasDependencies } from "../../application/use-cases/has.ts";
import type { Claims } from "../../domain/conditions.ts";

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
  where not exists (select from rosterd.barred_users where identity_provider_user_id = $1)`;

export const createClaimsFinder =
  (database: Database): HasDependencies["findClaims"] =>
  async (userId, organizationId) =>
    (await database.query<Claims>(CLAIMS, [userId, organizationId], "claims"))[0];

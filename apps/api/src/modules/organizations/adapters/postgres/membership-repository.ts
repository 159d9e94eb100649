import type { Database } from "@rosterd/database";
import { createRecords } from "#mirror/adapters/records.ts";
import type { MembershipRepository } from "../../application/ports/repositories.port.ts";
import { MEMBERSHIP, type Membership } from "../../domain/membership.ts";

const ENDED = `
  select from rosterd.memberships where organization_id = $1 and identity_provider_user_id = $2 and deleted_at is not null
  union all select from rosterd.organizations where id = $1 and deleted_at is not null
  union all select from rosterd.users where identity_provider_user_id = $2 and deleted_at is not null`;

export function createMembershipRepository(database: Database): MembershipRepository {
  const table = createRecords<Membership>(database, MEMBERSHIP, {
    owner: "identity_provider_user_id",
    // The limit keeps the planner from working out every member's standing first.
    joined:
      "left join lateral (select * from rosterd.member_standings where membership_id = t.id limit 1) standing on true",
    shown: {
      role: "case when standing.membership_id is null then t.role else standing.role end",
      permissions: "case when not standing.is_superseded then standing.permissions else '{}' end",
    },
    listed: "standing.membership_id is not null",
  });
  const ofPair = `${table.select} where t.organization_id = $1 and t.identity_provider_user_id = $2 and not standing.is_superseded`;

  return {
    ...table,
    findOf: async ({ organizationId, identityProviderUserId }) =>
      (await database.query<Membership>(ofPair, [organizationId, identityProviderUserId], "membership of"))[0],
    hasEnded: async ({ organizationId, identityProviderUserId }) =>
      (await database.query(ENDED, [organizationId, identityProviderUserId])).length > 0,
  };
}

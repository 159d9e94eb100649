import { CLERK_COLUMNS } from "#shared/adapters/mirror-table.ts";
import { createRecordTable, type TableTools } from "#shared/adapters/record-table.ts";
import type { MembershipRepository } from "../../application/ports/repositories.port.ts";
import { MEMBERSHIP, type Membership } from "../../domain/membership.ts";

export function createMembershipRepository(tools: TableTools): MembershipRepository {
  const table = createRecordTable(tools, MEMBERSHIP, {
    table: "memberships",
    columns: {
      ...CLERK_COLUMNS,
      organizationId: "text",
      identityProviderUserId: "text",
      role: "text",
      permissions: "text[]",
    },
    owner: "identity_provider_user_id",
    // The limit keeps the planner from working out every member's standing first.
    joined:
      "left join lateral (select * from rosterd.member_standings where membership_id = t.id limit 1) standing on true",
    shown: { role: "standing.role", permissions: "coalesce(standing.permissions, '{}')" },
    listed: "not standing.is_superseded",
  });
  const ofPair = `${table.select} where t.organization_id = $1 and t.identity_provider_user_id = $2 and not standing.is_superseded`;

  return {
    ...table,
    findOf: async ({ organizationId, identityProviderUserId }) =>
      (await tools.database.query<Membership>(ofPair, [organizationId, identityProviderUserId], "membership of"))[0],
  };
}

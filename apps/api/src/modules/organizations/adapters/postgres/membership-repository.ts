import { type Database, readPage } from "@rosterd/database";
import { COMMON_COLUMNS, createMirrorTable } from "#shared/adapters/mirror-table.ts";
import type { PublishRows } from "#shared/adapters/publish-rows.ts";
import type { MembershipRepository } from "../../application/ports/repositories.port.ts";
import type { MembershipRow } from "../../domain/records.ts";
import { endMembershipsBy } from "./end-memberships.ts";

// When a user leaves and rejoins, the old membership's delete may be late or lost.
const SUPERSEDED = `
  select from rosterd.memberships later
  where later.identity_provider_user_id = t.identity_provider_user_id and later.organization_id = t.organization_id
    and later.deleted_at is null
    and (coalesce(later.created_at, 'epoch'), later.id collate "C") > (coalesce(t.created_at, 'epoch'), t.id collate "C")`;

export function createMembershipRepository(database: Database, publishRows: PublishRows): MembershipRepository {
  const { store, select } = createMirrorTable<MembershipRow>(database, {
    key: "membership",
    owner: "identityProviderUserId",
    table: "memberships",
    clerkId: "id",
    columns: {
      ...COMMON_COLUMNS,
      organizationId: "text",
      identityProviderUserId: "text",
      role: "text",
      permissions: "text[]",
    },
  });

  return {
    ...store,
    endAllOfUser: endMembershipsBy("identity_provider_user_id", publishRows),
    endAllOfOrganization: endMembershipsBy("organization_id", publishRows),
    list: ({ organizationId, identityProviderUserId }, page) =>
      readPage<MembershipRow>(page, {
        list: "memberships",
        keyOf: ({ id }) => id,
        fetch: (after, count) =>
          database.query(
            `${select}
             where deleted_at is null and not exists (${SUPERSEDED})
               and ($1::text is null or organization_id = $1) and ($2::text is null or identity_provider_user_id = $2)
               and ($3::text is null or id > $3)
             order by id limit $4`,
            [organizationId, identityProviderUserId, after, count],
          ),
      }),
  };
}

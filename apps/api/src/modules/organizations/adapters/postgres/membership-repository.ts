import { batchedCall, type Database, readPage } from "@rosterd/database";
import { COMMON_COLUMNS, createMirrorTable } from "../../../../shared/adapters/mirror-table.ts";
import type { Deletion } from "../../../../shared/domain/merge.ts";
import type { Membership } from "../../../../shared/domain/records.ts";
import type { MembershipRepository } from "../../application/ports/repositories.port.ts";

// When a user leaves and rejoins, the old membership's delete may be late or lost.
const SUPERSEDED = `
  select from rosterd.memberships later
  where later.identity_provider_user_id = t.identity_provider_user_id and later.organization_id = t.organization_id
    and later.deleted_at is null
    and (coalesce(later.created_at, 'epoch'), later.id collate "C") > (coalesce(t.created_at, 'epoch'), t.id collate "C")`;

// The rows are locked before they are read, so of a user's delete and an organization's, only one finds a row live.
function deleteAllBy(column: string): (parent: Deletion) => Promise<string[]> {
  const text = `
    with found as (
      select m.id, m.deleted_at is null as live, parent.deleted_at, parent.place
      from unnest($1::text[], $2::timestamptz[]) with ordinality as parent(id, deleted_at, place)
      join rosterd.memberships m on m.${column} = parent.id
      order by m.id for no key update of m
    )
    update rosterd.memberships m
    set role = null, permissions = '{}', public_metadata = '{}', private_metadata = '{}', created_at = null,
        updated_at = null, version = null, deleted_at = least(m.deleted_at, found.deleted_at)
    from found where m.id = found.id
    returning m.id, found.live, found.place::int`;
  return batchedCall(async (parents: Deletion[], run) => {
    const values = [parents.map(({ id }) => id), parents.map(({ deletedAt }) => deletedAt)];
    const ended = parents.map((): string[] => []);
    const rows = await run<{ id: string; live: boolean; place: number }>({ name: `end by ${column}`, text, values });
    for (const { id, live, place } of rows) if (live) ended[place - 1]?.push(id);
    return ended;
  });
}

export function createMembershipRepository(database: Database): MembershipRepository {
  const { store, select } = createMirrorTable<Membership>(database, {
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
    deleteAllOfUser: deleteAllBy("identity_provider_user_id"),
    deleteAllOfOrganization: deleteAllBy("organization_id"),
    list: ({ organizationId, identityProviderUserId }, page) =>
      readPage<Membership>(page, {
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

import { type Database, readPage } from "@rosterd/database";
import { COMMON_COLUMNS, createMirrorTable, indexed } from "#shared/adapters/mirror-table.ts";
import type { OrganizationRepository } from "../../application/ports/repositories.port.ts";
import type { OrganizationRow } from "../../domain/records.ts";

export function createOrganizationRepository(database: Database): OrganizationRepository {
  const { store, select } = createMirrorTable<OrganizationRow>(database, {
    key: "organization",
    table: "organizations",
    clerkId: "id",
    columns: { ...COMMON_COLUMNS, name: "text", slug: "text", imageUrl: "text" },
  });
  const listed = `${select}
    where deleted_at is null and ($1::text is null or id > $1) and ($3::text is null or ${indexed("slug")} = lower($3))
      and ($4::text is null or starts_with(${indexed("name")}, lower($4)) or starts_with(${indexed("slug")}, lower($4)))
    order by id limit $2`;
  return {
    ...store,
    list: ({ slug, q, ...page }) =>
      readPage<OrganizationRow>(page, {
        list: "organizations",
        keyOf: ({ id }) => id,
        fetch: (after, count) => database.query(listed, [after, count, slug, q]),
      }),
  };
}

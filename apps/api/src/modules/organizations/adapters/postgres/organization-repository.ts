import { type Database, readPage } from "@rosterd/database";
import { COMMON_COLUMNS, createMirrorTable } from "../../../../shared/adapters/mirror-table.ts";
import type { Organization } from "../../../../shared/domain/records.ts";
import type { OrganizationRepository } from "../../application/ports/repositories.port.ts";

export function createOrganizationRepository(database: Database): OrganizationRepository {
  const { store, select } = createMirrorTable<Organization>(database, {
    kind: "organization",
    table: "organizations",
    clerkId: "id",
    columns: { ...COMMON_COLUMNS, name: "text", slug: "text", imageUrl: "text" },
  });
  const listed = `${select} where deleted_at is null and ($1::text is null or id > $1) order by id limit $2`;
  return {
    ...store,
    list: (page) =>
      readPage<Organization>(page, {
        list: "organizations",
        keyOf: ({ id }) => id,
        fetch: (after, count) => database.query(listed, [after, count]),
      }),
  };
}

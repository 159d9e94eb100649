import { readPage } from "@rosterd/database";
import { CLERK_COLUMNS, indexed } from "#shared/adapters/mirror-table.ts";
import { createRecordTable, type TableTools } from "#shared/adapters/record-table.ts";
import type { OrganizationRepository } from "../../application/ports/repositories.port.ts";
import { ORGANIZATION, type Organization } from "../../domain/organization.ts";

export function createOrganizationRepository(tools: TableTools): OrganizationRepository {
  const { select, ...store } = createRecordTable(tools, ORGANIZATION, {
    table: "organizations",
    columns: {
      ...CLERK_COLUMNS,
      name: "text",
      slug: "text",
      imageUrl: "text",
      createdBy: "text",
      maxAllowedMemberships: "bigint",
    },
  });
  const listed = `${select}
    where deleted_at is null and ($1::text is null or id > $1) and ($3::text is null or ${indexed("slug")} = lower($3))
      and ($4::text is null or starts_with(${indexed("name")}, lower($4)) or starts_with(${indexed("slug")}, lower($4)))
    order by id limit $2`;
  return {
    ...store,
    list: ({ slug, q, ...page }) =>
      readPage<Organization>(page, {
        list: "organizations",
        keyOf: ({ id }) => id,
        fetch: (after, count) => tools.database.query(listed, [after, count, slug, q]),
      }),
  };
}

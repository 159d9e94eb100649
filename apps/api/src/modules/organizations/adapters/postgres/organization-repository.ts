import { type Database, readPage } from "@rosterd/database";
import { indexed } from "#mirror/adapters/columns.ts";
import { createRecords } from "#mirror/adapters/records.ts";
import type { OrganizationRepository } from "../../application/ports/repositories.port.ts";
import { ORGANIZATION, type Organization } from "../../domain/organization.ts";

export function createOrganizationRepository(database: Database): OrganizationRepository {
  const { select, ...records } = createRecords<Organization>(database, ORGANIZATION);
  const listed = `${select}
    where deleted_at is null and ($1::text is null or id > $1) and ($3::text is null or ${indexed("slug")} = lower($3))
      and ($4::text is null or starts_with(${indexed("name")}, lower($4)) or starts_with(${indexed("slug")}, lower($4)))
    order by id limit $2`;
  return {
    ...records,
    list: ({ slug, q, ...page }) =>
      readPage<Organization>(page, {
        list: "organizations",
        keyOf: ({ id }) => id,
        fetch: (after, count) => database.query(listed, [after, count, slug, q]),
      }),
  };
}

import { createRecords } from "#mirror/adapters/records.ts";
import type { MirrorModule } from "#shared/adapters/built-in-module.ts";
import { directoryGroupsRoutes } from "./adapters/http/routes.ts";
import { createListGroups } from "./adapters/postgres/list-groups.ts";
import { directoryGroupsMigrations } from "./adapters/postgres/migrations.ts";
import { DIRECTORY_GROUP } from "./domain/directory-group.ts";
import { GROUP_MEMBERSHIP } from "./domain/group-membership.ts";

/** The groups that come from a company's directory (SCIM), and who is in them. */
export const directoryGroupsModule: MirrorModule = {
  migrations: directoryGroupsMigrations,
  kinds: [DIRECTORY_GROUP, GROUP_MEMBERSHIP],
  compose: ({ database, underUser }) => ({
    routes: directoryGroupsRoutes(createListGroups(database), underUser),
    records: [createRecords(database, DIRECTORY_GROUP), createRecords(database, GROUP_MEMBERSHIP)],
  }),
};

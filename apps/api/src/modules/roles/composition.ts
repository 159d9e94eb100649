import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { rolesRoutes } from "./adapters/http/routes.ts";
import { rolesDefinitions } from "./adapters/postgres/definitions.ts";
import { rolesMigrations } from "./adapters/postgres/migrations.ts";
import { createRoleRepositories, keyHistoryTable } from "./adapters/postgres/repositories.ts";
import { PERMISSION } from "./domain/permission.ts";
import { ROLE } from "./domain/role.ts";

export const rolesSchema: ModuleSchema = {
  migrations: rolesMigrations,
  definitions: rolesDefinitions,
  kinds: [PERMISSION, ROLE],
  batchTables: [keyHistoryTable],
};

export function createRolesModule(tools: MirrorTools): BuiltInModule {
  const repositories = createRoleRepositories(tools.database);
  return {
    routes: rolesRoutes(repositories),
    records: [repositories.permissions, repositories.roles],
  };
}

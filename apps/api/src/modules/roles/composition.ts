import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { rolesRoutes } from "./adapters/http/routes.ts";
import { rolesMigrations } from "./adapters/postgres/migrations.ts";
import { createRoleRepositories, keyHistoryTable } from "./adapters/postgres/repositories.ts";
import { createHasUseCase, type Has } from "./application/use-cases/has.ts";
import { PERMISSION } from "./domain/permission.ts";
import { ROLE } from "./domain/role.ts";

export const rolesSchema: ModuleSchema = {
  migrations: rolesMigrations,
  kinds: [PERMISSION, ROLE],
  batchTables: [keyHistoryTable],
};

export interface RolesModule extends BuiltInModule {
  has: Has;
}

/** Its views stand on those of organizations and billing, so it is migrated after them. */
export function createRolesModule(tools: MirrorTools): RolesModule {
  const repositories = createRoleRepositories(tools.database);
  return {
    routes: rolesRoutes(repositories),
    records: [repositories.permissions, repositories.roles],
    has: createHasUseCase(repositories),
  };
}

import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { rolesRoutes } from "./adapters/http/routes.ts";
import { rolesMigrations } from "./adapters/postgres/migrations.ts";
import { createRoleRepositories } from "./adapters/postgres/repositories.ts";
import { createHasUseCase, type Has } from "./application/use-cases/has.ts";
import { createRoleMirrors } from "./application/use-cases/mirror-roles.ts";

export const rolesSchema: ModuleSchema = { migrations: rolesMigrations };

export interface RolesModule extends BuiltInModule {
  has: Has;
}

/** Its views stand on those of organizations and billing, so it is migrated after them. */
export function createRolesModule(tools: MirrorTools): RolesModule {
  const repositories = createRoleRepositories(tools);
  return {
    routes: rolesRoutes(repositories),
    mirrors: createRoleMirrors(repositories, tools),
    has: createHasUseCase(repositories),
  };
}

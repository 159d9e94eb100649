import type { Database } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { createClaimsFinder } from "./adapters/postgres/claims.ts";
import { accessMigrations } from "./adapters/postgres/migrations.ts";
import { accessRules } from "./adapters/postgres/rules.ts";
import { createHasUseCase, type Has, type HasDependencies } from "./application/use-cases/has.ts";

/** The rules of who may do what. They read the tables of organizations, roles and billing. */
export const accessSchema: ModuleSchema = { migrations: accessMigrations, definitions: [accessRules] };

interface Dependencies extends Pick<HasDependencies, "ensureFeatures"> {
  database: Database;
}

export interface AccessModule extends BuiltInModule {
  has: Has;
}

export function createAccessModule({ database, ensureFeatures }: Dependencies): AccessModule {
  return { has: createHasUseCase({ findClaims: createClaimsFinder(database), ensureFeatures }) };
}

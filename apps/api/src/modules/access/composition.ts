import type { Database } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ReadUnder } from "#shared/application/owners.ts";
import { accessRoutes } from "./adapters/http/routes.ts";
import { createClaimsFinder } from "./adapters/postgres/claims.ts";
import { accessMigrations } from "./adapters/postgres/migrations.ts";
import { policyFunctions } from "./adapters/postgres/policy-functions.ts";
import { findExposures } from "./adapters/postgres/policy-role.ts";
import { accessRules } from "./adapters/postgres/rules.ts";
import { searchPaths } from "./adapters/postgres/search-paths.ts";
import { createStandingsLister } from "./adapters/postgres/standings.ts";
import { createExplainPermissionsUseCase } from "./application/use-cases/explain-permissions.ts";
import { createHasUseCase, type Has, type HasDependencies } from "./application/use-cases/has.ts";
import { describeExposures } from "./domain/exposure.ts";

export { grantPolicyFunctions, policyGrantsSql } from "./adapters/postgres/policy-role.ts";

/** The rules of who may do what. They read the tables of organizations, roles and billing. */
export const accessSchema: ModuleSchema = {
  migrations: accessMigrations,
  definitions: [accessRules, policyFunctions, searchPaths],
};

interface Dependencies extends Pick<HasDependencies, "ensureFeatures"> {
  database: Database;
  underUser: ReadUnder;
}

export interface AccessModule extends BuiltInModule {
  has: Has;
}

export function createAccessModule({ database, ensureFeatures, underUser }: Dependencies): AccessModule {
  const listStandings = createStandingsLister(database);
  return {
    routes: accessRoutes(createExplainPermissionsUseCase({ listStandings, underUser })),
    has: createHasUseCase({ findClaims: createClaimsFinder(database), ensureFeatures }),
    async runChecks() {
      const exposures = await findExposures(database);
      return exposures.length > 0
        ? [{ name: "row-level security", status: "warn", ...describeExposures(exposures) }]
        : [];
    },
  };
}

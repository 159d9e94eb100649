import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { Owners } from "#shared/application/owners.ts";
import { billingRoutes } from "./adapters/http/routes.ts";
import { billingMigrations } from "./adapters/postgres/migrations.ts";
import { createBillingRepositories } from "./adapters/postgres/repositories.ts";
import type { BillingRepositories } from "./application/ports/repositories.port.ts";
import { type BillingPorts, createBillingMirrors } from "./application/use-cases/mirror-billing.ts";

export const billingSchema: ModuleSchema = { migrations: billingMigrations };

interface Dependencies extends MirrorTools, BillingPorts, Owners {
  graceDays: number;
}

export interface BillingModule extends BuiltInModule, Pick<BillingRepositories, "findHoldings"> {}

export function createBillingModule(dependencies: Dependencies): BillingModule {
  const repositories = createBillingRepositories(dependencies);
  return {
    routes: billingRoutes(repositories, dependencies),
    mirrors: createBillingMirrors(repositories, dependencies),
    prepare: () => repositories.saveGraceDays(dependencies.graceDays),
    findHoldings: repositories.findHoldings,
  };
}

import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { Owners } from "#shared/application/owners.ts";
import { billingRoutes } from "./adapters/http/routes.ts";
import { billingMigrations } from "./adapters/postgres/migrations.ts";
import { createBillingRepositories } from "./adapters/postgres/repositories.ts";
import type { BillingRepositories } from "./application/ports/repositories.port.ts";
import { PAYMENT_ATTEMPT } from "./domain/payment-attempt.ts";
import { PLAN } from "./domain/plan.ts";
import { SUBSCRIPTION } from "./domain/subscription.ts";
import { SUBSCRIPTION_ITEM } from "./domain/subscription-item.ts";

export const billingSchema: ModuleSchema = {
  migrations: billingMigrations,
  kinds: [PLAN, SUBSCRIPTION, SUBSCRIPTION_ITEM, PAYMENT_ATTEMPT],
};

interface Dependencies extends MirrorTools, Owners {
  graceDays: number;
}

export interface BillingModule extends BuiltInModule, Pick<BillingRepositories, "findHoldings"> {}

export function createBillingModule(dependencies: Dependencies): BillingModule {
  const repositories = createBillingRepositories(dependencies.database);
  return {
    routes: billingRoutes(repositories, dependencies),
    records: [repositories.plans, repositories.subscriptions, repositories.items, repositories.payments],
    prepare: () => repositories.saveGraceDays(dependencies.graceDays),
    findHoldings: repositories.findHoldings,
  };
}

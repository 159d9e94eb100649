import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { Owners } from "#shared/application/owners.ts";
import { createFeatureFetcher, type EnsureFeatures } from "./adapters/clerk/fetch-plans.ts";
import { createSubscriptionFetcher } from "./adapters/clerk/fetch-subscription.ts";
import { billingRoutes } from "./adapters/http/routes.ts";
import { billingDefinitions } from "./adapters/postgres/definitions.ts";
import { billingMigrations } from "./adapters/postgres/migrations.ts";
import { createOwnerlessItems } from "./adapters/postgres/ownerless-items.ts";
import { createBillingRepositories } from "./adapters/postgres/repositories.ts";
import type { BillingRepositories } from "./application/ports/repositories.port.ts";
import { createFindItemOwnersUseCase } from "./application/use-cases/find-item-owners.ts";
import { describeOwnerless } from "./domain/payer.ts";
import { PAYMENT_ATTEMPT } from "./domain/payment-attempt.ts";
import { PLAN } from "./domain/plan.ts";
import { SUBSCRIPTION } from "./domain/subscription.ts";
import { SUBSCRIPTION_ITEM } from "./domain/subscription-item.ts";

export const billingSchema: ModuleSchema = {
  migrations: billingMigrations,
  definitions: billingDefinitions,
  kinds: [PLAN, SUBSCRIPTION, SUBSCRIPTION_ITEM, PAYMENT_ATTEMPT],
};

interface Dependencies extends MirrorTools, Owners {
  clerk: ClerkApi | undefined;
  graceDays: number;
}

export interface BillingModule extends BuiltInModule, Pick<BillingRepositories, "findHoldings"> {
  ensureFeatures: EnsureFeatures;
}

export function createBillingModule({ database, commit, clerk, graceDays, ...owners }: Dependencies): BillingModule {
  const repositories = createBillingRepositories(database);
  const { plans, subscriptions, items, payments, findHoldings } = repositories;
  const ensureFeatures = createFeatureFetcher(clerk, commit, repositories);
  const ownerless = createOwnerlessItems(database);
  const afterSync =
    clerk && createFindItemOwnersUseCase({ ownerless, commit, fetchSubscription: createSubscriptionFetcher(clerk) });

  return {
    routes: billingRoutes(repositories, owners, ensureFeatures),
    records: [
      { ...plans, afterPoll: (code) => repositories.saveIsSwitchedOff(code === "billing_not_enabled") },
      subscriptions,
      { ...items, afterSync },
      payments,
    ],
    prepare: () => repositories.saveGraceDays(graceDays),
    async runChecks() {
      const unresolved = await ownerless.findUnresolved();
      if (unresolved.count === 0) return [];
      const advice = 'Run "rosterd backfill", which asks Clerk for the owners. It needs CLERK_SECRET_KEY.';
      return [{ name: "billing", status: "warn", detail: `${describeOwnerless(unresolved)}.`, advice }];
    },
    findHoldings,
    ensureFeatures,
  };
}

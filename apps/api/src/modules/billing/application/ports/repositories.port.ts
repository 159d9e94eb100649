import type { Repository } from "#shared/application/mirror.ts";
import type { Holdings } from "#shared/domain/entitlements.ts";
import type { PaymentAttemptProfile } from "../../domain/payment-attempt.ts";
import type { PlanProfile } from "../../domain/plan.ts";
import type { SubscriptionProfile } from "../../domain/subscription.ts";
import type { SubscriptionItemProfile } from "../../domain/subscription-item.ts";

export interface BillingRepositories {
  plans: Repository<PlanProfile>;
  subscriptions: Repository<SubscriptionProfile>;
  items: Repository<SubscriptionItemProfile>;
  payments: Repository<PaymentAttemptProfile>;
  /** As of now, by Clerk's ids. A payer who is not named has nothing. */
  findHoldings(payers: { userId?: string; organizationId?: string }): Promise<Holdings>;
  /** The view of entitlements reads it from the database. */
  saveGraceDays(days: number): Promise<void>;
}

import type { ListableRecords } from "#mirror/application/ports.ts";
import type { Holdings, Payers } from "#shared/domain/entitlements.ts";
import type { PaymentAttempt } from "../../domain/payment-attempt.ts";
import type { Plan } from "../../domain/plan.ts";
import type { BillingSubscription } from "../../domain/subscription.ts";
import type { SubscriptionItem } from "../../domain/subscription-item.ts";

export interface BillingRepositories {
  plans: ListableRecords<Plan>;
  subscriptions: ListableRecords<BillingSubscription>;
  items: ListableRecords<SubscriptionItem>;
  payments: ListableRecords<PaymentAttempt>;
  /** As of now, by Clerk's ids. A payer who is not named has nothing. */
  findHoldings(payers: Payers): Promise<Holdings>;
  /** The ids of the plans that these payers are on, and that Clerk's list of plans has not described yet. */
  findPlansWithoutFeatures(payers: Payers): Promise<string[]>;
  /** The view of entitlements reads it from the database. */
  saveGraceDays(days: number): Promise<void>;
  /** While Billing is off in Clerk, no plan limits any permission. */
  saveIsSwitchedOff(isOff: boolean): Promise<void>;
}

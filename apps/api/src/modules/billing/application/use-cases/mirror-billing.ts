import { createMirror, type MirrorPorts } from "#shared/application/create-mirror.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import { seenAgain } from "#shared/domain/merge.ts";
import { PAYMENT_ATTEMPT, type PaymentAttempt } from "../../domain/payment-attempt.ts";
import { PLAN, type Plan } from "../../domain/plan.ts";
import { type BillingSubscription, SUBSCRIPTION } from "../../domain/subscription.ts";
import { SUBSCRIPTION_ITEM, type SubscriptionItem } from "../../domain/subscription-item.ts";
import type { BillingRepositories } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes
    extends ChangesOf<"plan", Plan>,
      ChangesOf<"subscription", BillingSubscription>,
      ChangesOf<"subscriptionItem", SubscriptionItem>,
      ChangesOf<"paymentAttempt", PaymentAttempt> {}
}

export interface BillingPorts extends MirrorPorts {
  /** Inside a unit of work: has the plans fetched from Clerk once it commits. */
  pollSoon(): Promise<void>;
}

function createPlanMirror({ plans }: BillingRepositories, ports: BillingPorts): Mirror {
  const path = "/billing/plans";
  const mirror: Mirror = createMirror(PLAN, plans, ports, {
    path,
    isUnordered: true,
    isPolled: true,
    locate: () => ({ list: path }),
  });
  return {
    ...mirror,
    merge: (snapshot, source) =>
      ports.unitOfWork(mirror.keysOf(snapshot.id), async () => {
        const known = await plans.load(snapshot.id);
        if (source === "webhook" && known?.deletedAt !== null) await ports.pollSoon();
        return mirror.merge(snapshot, source);
      }),
  };
}

function createItemMirror({ items }: BillingRepositories, ports: BillingPorts): Mirror {
  const mirror: Mirror = createMirror(SUBSCRIPTION_ITEM, items, ports, {
    path: "/billing/subscription_items?include_free=true",
    isUnordered: true,
    copiesEmbedded: true,
    locate: ({ ownerId }) => ({
      path: `/${ownerId?.startsWith("org_") ? "organizations" : "users"}/${encodeURIComponent(ownerId ?? "")}/billing/subscription`,
      within: "subscription_items",
    }),
  });
  return {
    ...mirror,
    // Only a repair comes here, with an item that its payer no longer has. It may come back, so it gets no tombstone.
    delete: ({ id, deletedAt, source }) =>
      ports.unitOfWork(mirror.keysOf(id), async () => {
        const version = (await items.load(id))?.version;
        if (version)
          await mirror.merge(
            { id, version: seenAgain(version, Date.parse(deletedAt)), fields: { status: "ended" } },
            source,
          );
      }),
  };
}

export function createBillingMirrors(repositories: BillingRepositories, ports: BillingPorts): Mirror[] {
  return [
    createPlanMirror(repositories, ports),
    createMirror(SUBSCRIPTION, repositories.subscriptions, ports),
    createItemMirror(repositories, ports),
    createMirror(PAYMENT_ATTEMPT, repositories.payments, ports, {
      path: "/billing/statements",
      isUnordered: true,
      pathUnder: (id) => `/billing/statements/${encodeURIComponent(id)}/payment_attempts`,
    }),
  ];
}

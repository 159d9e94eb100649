import { type ClerkApi, isRefusal } from "#shared/adapters/clerk-api.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import type { FetchSubscription } from "../../application/ports/payers.port.ts";
import { subscriptionPathOf } from "../../domain/payer.ts";
import { SUBSCRIPTION } from "../../domain/subscription.ts";

export function createSubscriptionFetcher(clerk: ClerkApi): FetchSubscription {
  return async (ownerId, signal) => {
    try {
      const reply = await clerk.get(subscriptionPathOf(ownerId), signal);
      const data = objectOf(reply.body);
      // The reply need not name the owner, since the request did.
      const owner = ownerId.startsWith("org_") ? { organization_id: ownerId } : { user_id: ownerId };
      return reply.read(SUBSCRIPTION.read, { ...data, payer: { id: objectOf(data.payer).id, ...owner } });
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  };
}

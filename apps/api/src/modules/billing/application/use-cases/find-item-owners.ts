import type { Commit, Records } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { describeOwnerless } from "../../domain/payer.ts";
import { SUBSCRIPTION } from "../../domain/subscription.ts";
import { SUBSCRIPTION_ITEM } from "../../domain/subscription-item.ts";
import type { FetchSubscription, OwnerlessItems } from "../ports/payers.port.ts";

const ITEMS_AT_ONCE = 500;
const OWNERS_AT_ONCE = 5;

interface Dependencies {
  ownerless: OwnerlessItems;
  fetchSubscription: FetchSubscription;
  commit: Commit;
}

/**
 * Clerk's API cannot look a payer up. So this asks for the subscription of each organization and user that has no
 * billing record, until every item has an owner. It saves its progress, so an interrupted run goes on where it stopped.
 */
export function createFindItemOwnersUseCase({
  ownerless,
  fetchSubscription,
  commit,
}: Dependencies): Records["afterSync"] {
  async function askAbout(ownerId: string, signal: AbortSignal): Promise<void> {
    const snapshot = await fetchSubscription(ownerId, signal);
    if (snapshot) await commit(applying(merging(SUBSCRIPTION, snapshot, "sync")), { isBulk: true });
  }

  async function askClerk(payerType: "org" | "user", signal: AbortSignal): Promise<void> {
    while ((await ownerless.findUnresolved()).payerTypes.some((type) => type === null || type === payerType)) {
      const ownerIds = await ownerless.listPossibleOwners(payerType, OWNERS_AT_ONCE);
      const last = ownerIds.at(-1);
      if (last === undefined) return;
      await Promise.all(ownerIds.map((id) => askAbout(id, signal)));
      await ownerless.noteAskedUpTo(payerType, last);
    }
  }

  // With its owner in its own row, an item is listed under that owner, checked by a repair, and ended by their delete.
  async function storeOwners(signal: AbortSignal): Promise<void> {
    for (let isDone = false; !isDone; signal.throwIfAborted()) {
      const items = await ownerless.listWithKnownOwner(ITEMS_AT_ONCE);
      const verdicts = await Promise.all(
        items.map(({ id, version, identityProviderUserId, organizationId }) => {
          const fields = organizationId ? { organizationId } : { identityProviderUserId };
          return commit(applying(merging(SUBSCRIPTION_ITEM, { id, version, fields }, "sync")), { isBulk: true });
        }),
      );
      isDone = !verdicts.includes("outdated");
    }
  }

  return async ({ mayWrite, signal }) => {
    if (mayWrite) {
      await askClerk("org", signal);
      await askClerk("user", signal);
      await storeOwners(signal);
      await ownerless.endSearch();
    }
    const unresolved = await ownerless.findUnresolved();
    return unresolved.count > 0 ? [describeOwnerless(unresolved)] : [];
  };
}

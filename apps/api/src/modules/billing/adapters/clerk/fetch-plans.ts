import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { createThrottledLookup, listNow } from "#shared/adapters/ask-clerk-now.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { Payers } from "#shared/domain/entitlements.ts";
import type { BillingRepositories } from "../../application/ports/repositories.port.ts";
import { PLAN } from "../../domain/plan.ts";

/**
 * If one of the payers is on a plan whose features are not known yet, fetches them, and waits two seconds at most.
 * A job does that too, but a library may run no jobs. It resolves to false if there was no such plan.
 */
export type EnsureFeatures = (payers: Payers) => Promise<boolean>;

export function createFeatureFetcher(
  clerk: ClerkApi | undefined,
  commit: Commit,
  { findPlansWithoutFeatures }: Pick<BillingRepositories, "findPlansWithoutFeatures">,
): EnsureFeatures {
  if (!clerk) return async () => false;
  const askSparingly = createThrottledLookup("billing.plans.unavailable");

  // Only the plan that the mirror already names is merged, so a key of another Clerk instance can add nothing.
  const fetchPlan = (id: string): Promise<void> =>
    askSparingly(id, async () => {
      for await (const [data, reply] of listNow(clerk, "/billing/plans")) {
        const snapshot = data.id === id && reply.read(PLAN.read, data);
        if (snapshot) return void (await commit(applying(merging(PLAN, snapshot, "sync"))));
      }
    });

  return async (payers) => {
    const ids = await findPlansWithoutFeatures(payers);
    await Promise.all(ids.map(fetchPlan));
    return ids.length > 0;
  };
}

import type { Snapshot } from "#mirror/domain/versions.ts";
import type { Payer } from "../../domain/payer.ts";
import type { SubscriptionProfile } from "../../domain/subscription.ts";

/** An ownerless item has a `payer_id`, and names neither a user nor an organization. */
export interface OwnerlessItems {
  /** Those whose payer has an owner in another record, each with that owner. */
  listWithKnownOwner(limit: number): Promise<({ id: string; version: string } & Payer)[]>;
  /** Those that could entitle someone, and whose payer has an owner in no record. */
  findUnresolved(): Promise<{ count: number; examples: string[]; payerTypes: (string | null)[] }>;
  /** Users or organizations that have no billing record, and that this search has not asked Clerk about. */
  listPossibleOwners(payerType: "org" | "user", limit: number): Promise<string[]>;
  noteAskedUpTo(payerType: "org" | "user", ownerId: string): Promise<void>;
  endSearch(): Promise<void>;
}

/** Undefined if Clerk has no subscription for this user or organization. */
export type FetchSubscription = (
  ownerId: string,
  signal: AbortSignal,
) => Promise<Snapshot<SubscriptionProfile> | undefined>;

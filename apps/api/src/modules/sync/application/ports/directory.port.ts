import type { Kind, MirrorEvent } from "#mirror/domain/kind.ts";
import type { ClerkListing, LiveRecord } from "#mirror/domain/listing.ts";
import type { Snapshot } from "#mirror/domain/versions.ts";

/** Sync carries snapshots from Clerk to their mirror without looking inside. */
export type AnySnapshot = Snapshot<object>;

export type ListedKind = Kind & { listing: ClerkListing };

export interface Listing {
  snapshots: AnySnapshot[];
  /** The records of other kinds that are to be copied with these. */
  embedded: MirrorEvent[];
  /** Null after the last page. */
  next: unknown;
}

/** The truth, as Clerk holds it. */
export interface Directory {
  /** With `refused`, Clerk does not list this kind, as when it is switched off. */
  list(kind: ListedKind, cursor: unknown, signal: AbortSignal): Promise<Listing | { refused: string }>;
  /** Undefined only when Clerk says that the record is gone. Anything less certain throws. */
  lookUp(kind: ListedKind, record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined>;
  /** For a progress bar only. */
  estimateTotal(signal: AbortSignal): Promise<number | null>;
}

import type { ClerkListing, LiveRecord, Mirror } from "#shared/application/mirror.ts";
import type { Snapshot } from "#shared/domain/merge.ts";
import type { Embedded } from "#shared/domain/mirror-reading.ts";

/** Sync carries snapshots from Clerk to their mirror without looking inside. */
export type AnySnapshot = Snapshot<object>;

export type ListedMirror = Mirror & { listing: ClerkListing };

export interface Listing {
  snapshots: AnySnapshot[];
  /** The records of other kinds that are to be copied with these. */
  embedded: Embedded<Mirror>[];
  /** Null after the last page. */
  next: unknown;
}

/** The truth, as Clerk holds it. */
export interface Directory {
  /** With `refused`, Clerk does not list this kind, as when it is switched off. */
  list(mirror: ListedMirror, cursor: unknown, signal: AbortSignal): Promise<Listing | { refused: string }>;
  /** Undefined only when Clerk says that the record is gone. Anything less certain throws. */
  lookUp(mirror: ListedMirror, record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined>;
  /** For a progress bar only. */
  estimateTotal(signal: AbortSignal): Promise<number | null>;
}

import type { Kind, MirrorEvent } from "#mirror/domain/kind.ts";
import type { ClerkListing, LiveRecord } from "#mirror/domain/listing.ts";
import type { Snapshot } from "#mirror/domain/versions.ts";

/** A kind that Clerk's API can list. */
export type ListedKind = Kind & { listing: ClerkListing };

export interface Listing {
  snapshots: Snapshot[];
  /** The records of other kinds that are to be copied with these. */
  embedded: MirrorEvent[];
  /** The cursor of the next page, or null after the last page. */
  next: unknown;
}

/** `snapshot` is undefined only when Clerk says that the record is gone. With `next`, the search is not over yet. */
export type LookUp = { snapshot: Snapshot | undefined } | { next: unknown };

/** Clerk's records. `list` and `lookUp` each make one request, so that a run can save its place after any of them. */
export interface Directory {
  /** With `refused`, Clerk does not list this kind, as when it is switched off. */
  list(kind: ListedKind, cursor: unknown, signal: AbortSignal): Promise<Listing | { refused: string; code?: string }>;
  /** It throws if Clerk's answer leaves any doubt. `cursor` is null, or the `next` of the call before. */
  lookUp(kind: ListedKind, record: LiveRecord, cursor: unknown, signal: AbortSignal): Promise<LookUp>;
  /** For a progress bar only. */
  estimateTotal(signal: AbortSignal): Promise<number | null>;
}

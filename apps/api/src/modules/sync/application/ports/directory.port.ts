import type { LiveRecord, Mirror } from "#shared/application/mirror.ts";
import type { Snapshot } from "#shared/domain/merge.ts";

/** Sync carries snapshots from Clerk to their mirror without looking inside. */
export type AnySnapshot = Snapshot<object>;

export interface Listing {
  snapshots: AnySnapshot[];
  /** Null after the last page. */
  next: unknown;
}

/** The truth, as Clerk holds it. */
export interface Directory {
  /** With `refused`, Clerk does not list this kind, as when it is switched off. */
  list(mirror: Mirror, cursor: unknown, signal: AbortSignal): Promise<Listing | { refused: string }>;
  /** Undefined only when Clerk says that the record is gone. Anything less certain throws. */
  lookUp(mirror: Mirror, record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined>;
  /** For a progress bar only. */
  estimateTotal(mirrors: Mirror[], signal: AbortSignal): Promise<number | null>;
}

import type { LiveRecord, Mirror } from "../../../../shared/application/ports.ts";
import type { Snapshot } from "../../../../shared/domain/merge.ts";
import type { Kind } from "../../domain/sync-run.ts";

/** Sync carries snapshots from Clerk to their mirror without looking inside. */
export type AnySnapshot = Snapshot<object>;
export type Mirrors = Record<Kind, Mirror<object>>;

export interface Listing {
  snapshots: AnySnapshot[];
  /** Null after the last page. */
  next: unknown;
}

/** The truth, as Clerk holds it. */
export interface Directory {
  /** With `refused`, Clerk does not list this kind, as when it is switched off. */
  list(kind: Kind, cursor: unknown, signal: AbortSignal): Promise<Listing | { refused: string }>;
  /** Undefined only when Clerk says that the record is gone. Anything less certain throws. */
  lookUp(kind: Kind, record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined>;
  /** For a progress bar only. */
  estimateTotal(signal: AbortSignal): Promise<number | null>;
}

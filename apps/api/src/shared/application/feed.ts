import type { Change, ChangeItem, PlacedChange } from "../domain/events.ts";

export interface Scan {
  changes: PlacedChange[];
  /** The position to go on from. It is past the changes of other types too. */
  through: number;
  hasMore: boolean;
}

/** The feed, for a module that keeps a position of its own. */
export interface FeedReader {
  /** Throws a `ValidationError` for an entry that stands for no type. Undefined is all. */
  typesOf(wanted: readonly string[] | null | undefined): string[] | undefined;
  /** Null is the oldest kept. Throws `GoneError` once changes after the position have been dropped. */
  scan(after: number | null, wanted: { limit: number; types: string[] | undefined }): Promise<Scan>;
  /** Adds the records. */
  complete(changes: Change[]): Promise<ChangeItem[]>;
  /** After all that is committed. */
  end(): Promise<number>;
  /** Before the first change kept from this time on, with that change's time. */
  seek(time: string): Promise<{ position: number; occurredAt: string | null; droppedThrough: number }>;
}

import type { FeedReader } from "#shared/application/feed.ts";
import type { PlacedChange } from "#shared/domain/events.ts";
import type { FeedState } from "../../domain/cursor.ts";

export interface ChangeStore extends Pick<FeedReader, "seek"> {
  /** Gives a position to each change that was committed before this call. */
  place(): Promise<FeedState>;
  /** At least `count` changes after the position, if there are that many, with the state at the same moment. */
  read(after: number | null, count: number): Promise<FeedState & { changes: PlacedChange[] }>;
  /** The id of the change at this position. Of those that were dropped, only the last is known. */
  findChangeId(position: number): Promise<string | null>;
  /** Drops some of the oldest, and is 0 once there are none of that age. */
  dropOlderThan(days: number): Promise<number>;
}

/** Resolves once the feed may have gone past the position, or at the signal. */
export type WaitForChange = (after: number, signal: AbortSignal) => Promise<void>;

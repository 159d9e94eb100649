import { GoneError, ValidationError } from "@rosterd/kernel/errors";

export interface FeedState {
  /** Random, so that the cursor of another database is known for one. */
  id: string;
  head: number;
  droppedThrough: number;
}

/** It says what to do, since the reader cannot go on. */
export const gone = (why: string): GoneError =>
  new GoneError(`${why}. Take cursor=now, read the lists again, and follow from that cursor`);

export const cursorAt = (feedId: string, position: number): string =>
  Buffer.from(`changes:${feedId}:${position}`).toString("base64url");

export function positionOf(cursor: string, { id, head }: FeedState): number {
  if (cursor === "now") return head;
  const [, feedId, position] = /^changes:(\w+):(\d{1,15})$/.exec(Buffer.from(cursor, "base64url").toString()) ?? [];
  if (!feedId || cursorAt(feedId, Number(position)) !== cursor) {
    throw new ValidationError([{ path: "cursor", message: "is not a cursor that this feed gave out" }]);
  }
  if (feedId !== id) throw gone("The cursor is of another database");
  if (Number(position) > head) throw gone("The cursor is ahead of the feed, as after a restore from a backup");
  return Number(position);
}

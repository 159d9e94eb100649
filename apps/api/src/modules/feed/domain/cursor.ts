import { GoneError, ValidationError } from "@rosterd/kernel/errors";

export interface FeedState {
  /** Random, so that the cursor of another database is known for one. */
  id: string;
  head: number;
  droppedThrough: number;
  /** The head when the database was upgraded from release 0.2.0, whose cursors name no change. */
  headAtUpgrade: number;
  oldReleaseRanSinceUpgrade: boolean;
}

/**
 * A feed that was restored from a backup gives the same positions to other changes. So a cursor also has the end
 * of the random id of the change at its position, which no kind of restore can bring back.
 */
export interface Cursor {
  feedId: string;
  position: number;
  /** Empty if that change was not known. Undefined in a cursor of release 0.2.0. */
  mark: string | undefined;
}

/** It says what to do, since the reader cannot go on. */
export const gone = (why: string): GoneError =>
  new GoneError(`${why}. Take cursor=now, read the lists again, and follow from that cursor`);

const markOf = (changeId: string | null): string => changeId?.replace(/\W/g, "").slice(-12) ?? "";

/** A position from before the upgrade keeps the cursor that it had. */
export function cursorAt(feed: FeedState, position: number, changeId: string | null): Cursor {
  return { feedId: feed.id, position, mark: position > feed.headAtUpgrade ? markOf(changeId) : undefined };
}

export function formatCursor({ feedId, position, mark }: Cursor): string {
  return Buffer.from(`changes:${feedId}:${position}${mark === undefined ? "" : `:${mark}`}`).toString("base64url");
}

export function parseCursor(text: string): Cursor {
  const [, feedId = "", position, mark] =
    /^changes:(\w+):(\d{1,15})(?::(\w*))?$/.exec(Buffer.from(text, "base64url").toString()) ?? [];
  const cursor = { feedId, position: Number(position), mark };
  if (feedId && formatCursor(cursor) === text) return cursor;
  throw new ValidationError([{ path: "cursor", message: "is not a cursor that this feed gave out" }]);
}

/** Throws unless the feed still has the history that the cursor was given for. `changeId` is at its position now. */
export function checkCursor({ feedId, position, mark }: Cursor, feed: FeedState, changeId: string | null): void {
  if (feedId !== feed.id) throw gone("The cursor is of another database");
  if (position > feed.head) throw gone("The cursor is ahead of the feed, as after a restore from a backup");
  const isOfThisHistory =
    mark === undefined
      ? position <= feed.headAtUpgrade || feed.oldReleaseRanSinceUpgrade
      : changeId === null || mark === markOf(changeId);
  if (!isOfThisHistory)
    throw gone("The feed has other changes than the cursor was given for, as after a restore from a backup");
}

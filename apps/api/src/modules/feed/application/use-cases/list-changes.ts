import type { ChangeItem } from "#shared/domain/events.ts";
import { checkCursor, cursorAt, formatCursor, parseCursor } from "../../domain/cursor.ts";
import type { ChangeStore, WaitForChange } from "../ports/change-store.port.ts";
import type { PlacedReader } from "./read-feed.ts";

export interface ChangePage {
  /** Each with the cursor that goes on after it. */
  items: (ChangeItem & { cursor: string })[];
  nextCursor: string;
  hasMore: boolean;
}

/** With `until`, it waits for a change until that signal. */
export type ListChanges = (query: {
  cursor?: string;
  limit: number;
  types?: readonly string[];
  until?: AbortSignal;
}) => Promise<ChangePage>;

export function createListChangesUseCase(
  store: ChangeStore,
  reader: PlacedReader,
  waitForChange: WaitForChange,
): ListChanges {
  return async ({ cursor, limit, types, until }) => {
    const wanted = { limit, types: reader.typesOf(types) };
    const given = cursor === undefined || cursor === "now" ? undefined : parseCursor(cursor);
    const feed = await store.place();
    if (given) checkCursor(given, feed, await store.findChangeId(given.position));

    let scan = await reader.scanPlaced(cursor === "now" ? feed.head : (given?.position ?? null), wanted);
    while (scan.changes.length === 0 && until && !until.aborted) {
      if (!scan.hasMore) {
        const reached = cursorAt(feed, scan.through, await store.findChangeId(scan.through));
        await waitForChange(scan.through, until);
        // The database may have been replaced during the wait.
        checkCursor(reached, await store.place(), await store.findChangeId(reached.position));
      }
      if (!until.aborted) scan = await reader.scanPlaced(scan.through, wanted);
    }

    const { changes, through, hasMore } = scan;
    const items = (await reader.complete(changes)).map((item, index) => ({
      ...item,
      cursor: formatCursor(cursorAt(feed, changes[index]?.position ?? 0, item.id)),
    }));
    const next = cursorAt(feed, through, await store.findChangeId(through));
    return { items, nextCursor: formatCursor(next), hasMore };
  };
}

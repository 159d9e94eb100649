import type { ChangeItem } from "#shared/domain/events.ts";
import { cursorAt, positionOf } from "../../domain/cursor.ts";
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
    const state = await store.place();
    let scan = await reader.scanPlaced(cursor === undefined ? null : positionOf(cursor, state), wanted);
    while (scan.changes.length === 0 && until && !until.aborted) {
      if (!scan.hasMore) await waitForChange(scan.through, until);
      if (!until.aborted) scan = await reader.scanPlaced(scan.through, wanted);
    }
    const { changes, through, hasMore } = scan;
    const items = (await reader.complete(changes)).map((item, index) => ({
      ...item,
      cursor: cursorAt(state.id, changes[index]?.position ?? 0),
    }));
    return { items, nextCursor: cursorAt(state.id, through), hasMore };
  };
}

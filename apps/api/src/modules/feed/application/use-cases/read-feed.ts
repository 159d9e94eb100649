import { ValidationError } from "@rosterd/kernel/errors";
import type { Records } from "#mirror/application/ports.ts";
import { changeTypesOf, kindNameOf } from "#mirror/domain/kind.ts";
import type { FeedReader, Scan } from "#shared/application/feed.ts";
import { itemOf, matchTypes, type PlacedChange } from "#shared/domain/events.ts";
import { gone } from "../../domain/cursor.ts";
import type { ChangeStore } from "../ports/change-store.port.ts";

/** A search for rare types reads this many at a time, and answers after so many steps with how far it got. */
const SEARCH = { step: 5000, steps: 20 };

export interface PlacedReader extends FeedReader {
  /** `scan`, for a caller that has just had the changes placed. */
  scanPlaced: FeedReader["scan"];
}

export function createFeedReader(store: ChangeStore, records: Records[]): PlacedReader {
  const scanPlaced: FeedReader["scan"] = async (after, { limit, types }): Promise<Scan> => {
    const found: PlacedChange[] = [];
    for (let step = 1, from = after; ; step++) {
      const { changes, head, droppedThrough } = await store.read(from, types ? SEARCH.step : limit + 1);
      if (from !== null && from < droppedThrough)
        throw gone("Changes after the cursor were older than CHANGE_RETENTION_DAYS, and have been dropped");
      for (const change of changes) {
        if (types && !types.includes(change.type)) continue;
        if (found.length === limit) return { changes: found, through: change.position - 1, hasMore: true };
        found.push(change);
      }
      from = changes.at(-1)?.position ?? head;
      if (from >= head || step === SEARCH.steps) return { changes: found, through: from, hasMore: from < head };
    }
  };

  return {
    scanPlaced,
    scan: (after, wanted) => store.place().then(() => scanPlaced(after, wanted)),
    end: async () => (await store.place()).head,
    seek: (time) => store.place().then(() => store.seek(time)),
    typesOf(wanted) {
      if (!wanted) return undefined;
      const all = changeTypesOf(records.map(({ kind }) => kind));
      const { types, unknown } = matchTypes(wanted, all);
      if (unknown.length === 0 && types.length > 0) return types;
      throw new ValidationError([
        { path: "types", message: `has "${unknown[0]?.slice(0, 64) ?? ""}", but the types are ${all.join(", ")}` },
      ]);
    },
    complete: (changes) =>
      Promise.all(
        changes.map(async (change) =>
          itemOf(
            change,
            await records.find(({ kind }) => kind.name === kindNameOf(change.type))?.find(change.subjectId),
          ),
        ),
      ),
  };
}

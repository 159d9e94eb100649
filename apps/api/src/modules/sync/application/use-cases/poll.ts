import { applying } from "#mirror/domain/decide.ts";
import { merging } from "#mirror/domain/read-events.ts";
import type { RunDependencies } from "./carry-out-run.ts";

/** Copies the kinds that Clerk sends no events for. A kind that is switched off is left alone. */
export type Poll = (signal: AbortSignal) => Promise<void>;

type Dependencies = Pick<RunDependencies, "directory" | "tables" | "commit" | "checkKey">;

export function createPollUseCase({ directory, tables, commit, checkKey }: Dependencies): Poll {
  return async (signal) => {
    for (const { kind, afterPoll } of tables.filter(({ kind }) => kind.listing.isPolled)) {
      let cursor: unknown = null;
      do {
        const page = await directory.list(kind, cursor, signal);
        if (cursor === null) await afterPoll?.("refused" in page ? page.code : undefined);
        if ("refused" in page) break;
        if (cursor === null && page.snapshots.length > 0) await checkKey(signal);
        await Promise.all(
          page.snapshots.map((snapshot) => commit(applying(merging(kind, snapshot, "sync")), { isBulk: true })),
        );
        cursor = page.next;
      } while (cursor !== null);
    }
  };
}

import { applying } from "#mirror/domain/decide.ts";
import { merging } from "#mirror/domain/read-events.ts";
import type { RunDependencies } from "./carry-out-run.ts";

/** Copies the kinds that Clerk sends no events for. One that is switched off is left alone. */
export type Poll = (signal: AbortSignal) => Promise<void>;

export function createPollUseCase({
  directory,
  records,
  commit,
  checkKey,
}: Pick<RunDependencies, "directory" | "records" | "commit" | "checkKey">): Poll {
  return async (signal) => {
    for (const { kind } of records.filter(({ kind }) => kind.listing.isPolled)) {
      let cursor: unknown = null;
      do {
        const page = await directory.list(kind, cursor, signal);
        if ("refused" in page || page.snapshots.length === 0) break;
        if (cursor === null) await checkKey(signal);
        await Promise.all(
          page.snapshots.map((snapshot) => commit(applying(merging(kind, snapshot, "sync")), { isBulk: true })),
        );
        cursor = page.next;
      } while (cursor !== null);
    }
  };
}

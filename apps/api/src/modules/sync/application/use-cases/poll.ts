import type { RunDependencies } from "./carry-out-run.ts";

/** Copies the kinds that Clerk sends no events for. One that is switched off is left alone. */
export type Poll = (signal: AbortSignal) => Promise<void>;

export function createPollUseCase({
  directory,
  mirrors,
  checkKey,
}: Pick<RunDependencies, "directory" | "mirrors" | "checkKey">): Poll {
  return async (signal) => {
    for (const mirror of mirrors.filter(({ listing }) => listing.isPolled)) {
      let cursor: unknown = null;
      do {
        const page = await directory.list(mirror, cursor, signal);
        if ("refused" in page || page.snapshots.length === 0) break;
        if (cursor === null) await checkKey(signal);
        await Promise.all(page.snapshots.map((snapshot) => mirror.merge(snapshot, "sync")));
        cursor = page.next;
      } while (cursor !== null);
    }
  };
}

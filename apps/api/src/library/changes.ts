import { setTimeout as sleep } from "node:timers/promises";
import { keepLogs, UnavailableError } from "@rosterd/kernel";
import type { ChangeItem } from "#shared/domain/events.ts";

export interface Change extends ChangeItem {
  /** Store it once the change is dealt with, and pass it in to go on from there. */
  cursor: string;
}

export interface ChangesOptions {
  /** A change's own, one from `/v1/changes`, or "now". Without it, the oldest change kept. */
  cursor?: string;
  /** Types such as "user.updated", or kinds such as "role.*". */
  types?: readonly string[];
  signal?: AbortSignal;
}

export type Changes = (options?: ChangesOptions) => AsyncIterableIterator<Change>;

type Page = { items: Change[]; nextCursor: string };
type ListChanges = (query: Omit<ChangesOptions, "signal"> & { limit: number; until?: AbortSignal }) => Promise<Page>;

export function followChanges(listChanges: ListChanges, closing: AbortSignal): Changes {
  return ({ cursor, types, signal } = {}) => {
    const inLogs = keepLogs();
    const until = signal ? AbortSignal.any([signal, closing]) : closing;

    /** Undefined at the end. */
    async function read(from: string | undefined, isToWait: boolean): Promise<Page | undefined> {
      while (!until.aborted) {
        try {
          return await inLogs(() =>
            listChanges({ cursor: from, types, limit: 100, until: isToWait ? until : undefined }),
          );
        } catch (error) {
          // Asked for again, "now" would be later, and what came between would be missed.
          if (!until.aborted && (from === "now" || !(error instanceof UnavailableError))) throw error;
          await sleep(1000, undefined, { signal: until }).catch(() => {});
        }
      }
      return undefined;
    }

    // At once, so that "now" is the time of this call and not of the first step.
    const first = read(cursor, false);
    first.catch(() => {});
    return (async function* follow(): AsyncIterableIterator<Change> {
      for (let page = await first; page; page = await read(page.nextCursor, true)) {
        for (const item of page.items) if (!until.aborted) yield item;
      }
    })();
  };
}

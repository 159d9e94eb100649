import { createAlarm } from "@rosterd/database";
import type { ChangeStore, WaitForChange } from "../../application/ports/change-store.port.ts";

// For what other instances commit. LISTEN does not pass a transaction pooler, and NOTIFY makes commits take turns.
const POLL_MS = 250;
/** Under load there is a commit every few milliseconds, and a look for each would cost the deliveries. */
const REST_MS = 20;

export interface Watcher {
  waitForChange: WaitForChange;
  /** Says that this instance has committed a change. */
  nudge(): void;
}

/** One look serves all who wait, and none is made while nobody does. */
export function createWatcher(store: Pick<ChangeStore, "place">): Watcher {
  const waiting = new Map<(failure?: unknown) => void, number>();
  let lookedAt = 0;
  let head = 0;
  /** A commit may fall between a reader's scan and its wait. */
  let isNudged = false;

  const alarm = createAlarm(async () => {
    if (waiting.size === 0) return;
    [lookedAt, isNudged] = [performance.now(), false];
    try {
      ({ head } = await store.place());
      for (const [end, after] of waiting) if (head > after) end();
    } catch (failure) {
      for (const end of waiting.keys()) end(failure);
    }
    if (waiting.size > 0) alarm.set(POLL_MS);
  });
  const lookSoon = (): void => alarm.set(lookedAt + REST_MS - performance.now());

  return {
    nudge() {
      isNudged = true;
      if (waiting.size > 0) lookSoon();
    },
    waitForChange: (after, signal) =>
      new Promise((resolve, reject) => {
        if (signal.aborted) return resolve();
        const onAbort = (): void => end();
        function end(failure?: unknown): void {
          waiting.delete(end);
          signal.removeEventListener("abort", onAbort);
          failure ? reject(failure) : resolve();
        }
        signal.addEventListener("abort", onAbort);
        waiting.set(end, after);
        isNudged || head > after ? lookSoon() : alarm.set(POLL_MS);
      }),
  };
}

import { AsyncResource } from "node:async_hooks";

/** A timer waits no longer than this, so a longer wait takes several. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface Alarm {
  /** Has `work` run within this time. Of several times, the earliest counts. */
  set(inMs?: number): void;
  /** Resolves once a run that has begun is over. */
  stop(): Promise<void>;
}

/** Runs `work` when asked to, never twice at once, and outside the trace of whoever asked. It must not reject. */
export function createAlarm(work: () => Promise<void>): Alarm {
  let dueAt = Number.POSITIVE_INFINITY;
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void> | undefined;
  let isStopped = false;

  function wind(): void {
    clearTimeout(timer);
    if (running || isStopped || dueAt === Number.POSITIVE_INFINITY) return;
    timer = setTimeout(ring, Math.max(0, Math.min(dueAt - performance.now(), MAX_TIMER_MS)));
  }

  const ring = AsyncResource.bind((): void => {
    dueAt = Number.POSITIVE_INFINITY;
    running = work().finally(() => {
      running = undefined;
      wind();
    });
  });

  return {
    set(inMs = 0) {
      if (performance.now() + inMs >= dueAt) return;
      dueAt = performance.now() + inMs;
      wind();
    },
    async stop() {
      isStopped = true;
      wind();
      await running;
    },
  };
}

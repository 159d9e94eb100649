import { AsyncResource } from "node:async_hooks";

/** Timers stand still while a machine sleeps, so a long wait is checked against the wall clock this often. */
const MAX_TIMER_MS = 60_000;

export interface Alarm {
  /** Has `work` run within this time. Of several times, the earliest counts. */
  set(inMs?: number): void;
  /** Resolves once a run that has begun is over. */
  stop(): Promise<void>;
}

/** Runs `work` when asked to, never twice at once, and outside the trace of whoever asked. It must not reject. */
export function createAlarm(work: () => Promise<void>): Alarm {
  let dueAt = Number.POSITIVE_INFINITY;
  let dueAtByWallClock = dueAt;
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void> | undefined;
  let isStopped = false;

  function wind(): void {
    clearTimeout(timer);
    if (running || isStopped || dueAt === Number.POSITIVE_INFINITY) return;
    const waitMs = Math.max(0, Math.min(dueAt - performance.now(), dueAtByWallClock - Date.now()));
    timer = waitMs > MAX_TIMER_MS ? setTimeout(wind, MAX_TIMER_MS) : setTimeout(ring, waitMs);
  }

  const ring = AsyncResource.bind((): void => {
    dueAt = dueAtByWallClock = Number.POSITIVE_INFINITY;
    running = work().finally(() => {
      running = undefined;
      wind();
    });
  });

  return {
    set(inMs = 0) {
      if (performance.now() + inMs >= dueAt) return;
      dueAt = performance.now() + inMs;
      dueAtByWallClock = Math.min(dueAtByWallClock, Date.now() + inMs);
      wind();
    },
    async stop() {
      isStopped = true;
      wind();
      await running;
    },
  };
}

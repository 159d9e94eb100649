import { once } from "node:events";
import type { Database } from "../database.ts";
import type { QueueDefinition } from "./queue-definition.ts";
import { createRunner, type Forecast, type Runner, SOON_MS } from "./runner.ts";
import type { Stop } from "./worker.ts";

type Queue = QueueDefinition<never>;

export interface Runs {
  /** Runs jobs until `stop`. */
  start(): Promise<void>;
  /** Runs what is due and leaves no timer. It tells whether that was all done in time. */
  runDue(maxSeconds: number): Promise<boolean>;
  /** `runDue`, for the time after a response. It never rejects, and sends no statement when nothing can be due. */
  runIfDue(maxSeconds: number): Promise<void>;
  stop(): Promise<void>;
  wake(queue: Pick<Queue, "name" | "dueAt">): void;
  checkDue(queue: Pick<Queue, "name">, withinMs: number): void;
}

const SHUTDOWN_GRACE_MS = 5000;
/** Of `runDue`'s time, the share at the end in which handlers that have been aborted may finish. */
const GRACE_SHARE = 0.1;
/** A handler that is cut off sooner than this is not blamed, however short the run was. */
const FAIR_CHANCE_MS = 10_000;

/**
 * Decides when this process has a runner: from `start` to `stop`, and while any call of `runDue` has time left. Calls
 * that overlap share one runner, and the last of them to leave stops it.
 */
export function createRuns(database: Database, prepareQueues: () => Promise<Queue[]>, idlePollMs: number): Runs {
  const forecast: Forecast = { quietUntil: 0, unusedQueues: new Set() };
  let runner: Runner | undefined;
  let lastStop: Promise<unknown> = Promise.resolve();
  let state: "on demand" | "started" | "stopped" = "on demand";
  let callers = 0;

  async function getRunner(): Promise<Runner | undefined> {
    const queues = await prepareQueues();
    await lastStop;
    if (state !== "stopped") runner ??= createRunner(database, queues, forecast, idlePollMs);
    return runner;
  }

  async function stopRunner(how: Stop): Promise<void> {
    if (runner) lastStop = Promise.allSettled([runner.stop(how)]);
    runner = undefined;
    await lastStop;
  }

  async function runUntilIdle(maxSeconds: number): Promise<boolean> {
    const graceMs = maxSeconds * 1000 * GRACE_SHARE;
    const tooLongMs = Math.max(maxSeconds * 1000 - 2 * graceMs, FAIR_CHANCE_MS);
    const timeUp = new AbortController();
    const timer = setTimeout(() => timeUp.abort(), maxSeconds * 1000 - graceMs);
    callers++;
    try {
      const shared = await getRunner();
      if (!timeUp.signal.aborted) await Promise.race([shared?.untilIdle(), once(timeUp.signal, "abort")]);
      return !timeUp.signal.aborted && state !== "stopped";
    } finally {
      clearTimeout(timer);
      if (--callers === 0 && state === "on demand") await stopRunner({ graceMs, tooLongMs });
      // What was cut off is due again at once.
      if (timeUp.signal.aborted) forecast.quietUntil = 0;
    }
  }

  return {
    async start() {
      if (state === "on demand") state = "started";
      (await getRunner())?.lookWithin(0);
    },
    runDue(maxSeconds) {
      forecast.quietUntil = 0;
      runner?.lookWithin(0);
      return runUntilIdle(maxSeconds);
    },
    async runIfDue(maxSeconds) {
      if (state !== "on demand" || (callers === 0 && Date.now() < forecast.quietUntil)) return;
      // The runner has logged the failure, and has set the time of the next look.
      await runUntilIdle(maxSeconds).catch(() => {});
    },
    stop() {
      state = "stopped";
      return stopRunner({ graceMs: SHUTDOWN_GRACE_MS });
    },
    wake({ name, dueAt }) {
      forecast.quietUntil = 0;
      runner?.wake(name);
      if (dueAt) runner?.lookWithin(SOON_MS);
    },
    checkDue({ name }, withinMs) {
      if (!forecast.unusedQueues.has(name)) forecast.quietUntil = 0;
      runner?.lookWithin(withinMs);
    },
  };
}

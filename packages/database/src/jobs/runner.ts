import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "@rosterd/kernel";
import type { PgBoss } from "pg-boss";
import type { Database } from "../database.ts";
import { createAlarm } from "./alarm.ts";
import { findDueWork, hasCome, lastTimeOf, type QueueOutlook } from "./due-work.ts";
import { addScheduledJob, insertJobsSql } from "./job-table.ts";
import { startBoss } from "./pg-boss.ts";
import type { QueueDefinition } from "./queue-definition.ts";
import { createWorker, type Stop } from "./worker.ts";

/** The wait before the next look, when the last one has left something unfinished. */
export const SOON_MS = 1000;

/** What a process knows about due work without asking the database. It outlives each runner. */
export interface Forecast {
  /** Nothing can be due before this time, by `Date.now()`. It is 0 when something may be due now. */
  quietUntil: number;
  /** The queues whose `canBecomeDue` was false at the last look. */
  unusedQueues: Set<string>;
}

export interface Runner {
  wake(queue: string): void;
  lookWithin(ms: number): void;
  /** Resolves once nothing runs and nothing is due, or the runner is stopped. It rejects if the last look failed. */
  untilIdle(): Promise<void>;
  stop(how: Stop): Promise<void>;
}

/** Runs jobs from its first look until it is stopped. Each look sets the time of the next. */
export function createRunner(
  database: Database,
  queues: QueueDefinition<never>[],
  forecast: Forecast,
  idlePollMs: number,
): Runner {
  let boss: Promise<PgBoss> | undefined;
  let idle: Promise<void> | undefined;
  let failure: unknown;
  let isLooking = false;
  let isStopped = false;

  function getBoss(): Promise<PgBoss> {
    boss ??= startBoss(database).catch((error: unknown) => {
      boss = undefined;
      throw error;
    });
    return boss;
  }

  function onJobsEnded(willRetry: boolean): void {
    forecast.quietUntil = 0;
    if (willRetry) looks.set(SOON_MS);
  }
  const workers = new Map(queues.map((queue) => [queue.name, createWorker({ database, getBoss, queue, onJobsEnded })]));

  function lookAgainIn(ms: number): void {
    forecast.quietUntil = Math.min(forecast.quietUntil, Date.now() + ms);
    looks.set(ms);
  }

  async function startDueWork({ queue, nextJobMs, nextLossMs, lost, dueMs, scheduleMs }: QueueOutlook): Promise<void> {
    const { name, cron } = queue;
    if (lost) await (await getBoss()).fail(name, lost, { message: "The instance that ran it has gone silent" });
    if (cron && hasCome(scheduleMs)) await addScheduledJob(database, name, lastTimeOf(cron));
    const needsJob = nextJobMs === null && nextLossMs === null && hasCome(dueMs);
    if (needsJob) await database.query(insertJobsSql(name, "select '{}'::jsonb"));
    if (needsJob || hasCome(nextJobMs) || hasCome(scheduleMs)) workers.get(name)?.wake();
    for (const ms of [nextJobMs, nextLossMs, dueMs, scheduleMs])
      if (ms !== null) lookAgainIn(Math.max(ms + 10, SOON_MS));
  }

  const looks = createAlarm(async () => {
    // Before the statement, so that a job which is queued meanwhile asks for another look.
    forecast.quietUntil = Number.POSITIVE_INFINITY;
    forecast.unusedQueues.clear();
    [isLooking, failure] = [true, undefined];
    try {
      for (const outlook of await findDueWork(database, queues)) {
        if (!outlook.canBecomeDue) forecast.unusedQueues.add(outlook.queue.name);
        await startDueWork(outlook);
      }
      if (idlePollMs > 0) lookAgainIn(idlePollMs);
    } catch (err) {
      logger.warn({ err }, "jobs.error");
      failure = err;
      lookAgainIn(5 * SOON_MS);
    }
    isLooking = false;
  });

  async function waitUntilIdle(): Promise<void> {
    for (failure = undefined; !isStopped; await sleep(10)) {
      if (isLooking || [...workers.values()].some((worker) => !worker.isIdle())) continue;
      if (failure) throw failure;
      if (Date.now() < forecast.quietUntil) return;
      looks.set();
    }
  }

  return {
    wake: (name) => workers.get(name)?.wake(),
    lookWithin: looks.set,
    untilIdle() {
      idle ??= waitUntilIdle().finally(() => {
        idle = undefined;
      });
      return idle;
    },
    async stop(how) {
      isStopped = true;
      await Promise.allSettled([idle, looks.stop(), ...[...workers.values()].map((worker) => worker.stop(how))]);
      await (await boss)?.stop({ graceful: false });
    },
  };
}

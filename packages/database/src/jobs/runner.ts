import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "@rosterd/kernel";
import { PgBoss } from "pg-boss";
import type { Database } from "../database.ts";
import { createAlarm } from "./alarm.ts";
import { addScheduledJob, insertJobsSql, JOBS_SCHEMA, surveyQueues } from "./job-table.ts";
import { lastTimeOf, startSchedule } from "./schedule.ts";
import { createWorker, type QueueDefinition } from "./worker.ts";

/** The wait before the next survey, when the last one has left something unfinished. */
const SOON_MS = 1000;

export interface Runner {
  wake(queue: string): void;
  surveyWithin(ms: number): void;
  /** Goes on until stopped: follows the schedules, and surveys the queues for what another instance has left. */
  keepRunning(idlePollSeconds: number): void;
  /** Does what is due, the schedules' last times included. It tells whether it got through it all before the signal. */
  drain(signal: AbortSignal): Promise<boolean>;
  stop(graceMs: number): Promise<void>;
}

/** pg-boss keeps the jobs, and all of its own polling is off, so that an idle database is left alone. */
export async function startBoss(database: Database): Promise<PgBoss> {
  const boss = new PgBoss({
    schema: JOBS_SCHEMA,
    backend: database.embedded ? "pglite" : "postgres",
    db: { executeSql: async (text, values) => ({ rows: await database.query(text, values) }) },
    migrate: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
    queueCacheIntervalSeconds: 86_400,
    // Handlers continue the trace that queued them, which a span per fetch would only bury.
    openTelemetry: { enabled: false },
  });
  return boss.on("error", (err) => logger.warn({ err }, "jobs.error")).start();
}

export async function startRunner(database: Database, queues: QueueDefinition<never>[]): Promise<Runner> {
  const boss = await startBoss(database);
  const workers = new Map(queues.map((queue) => [queue.name, createWorker(boss, queue, () => survey.set(SOON_MS))]));
  const schedules: { stop(): Promise<void> }[] = [];
  let idlePollMs = 0;

  /** Sets going what is due, and returns the waits until more is. */
  async function look(): Promise<number[]> {
    const waits: number[] = [];
    for (const { name, nextJobMs, nextLossMs, lost, dueMs } of await surveyQueues(database, queues)) {
      if (lost) await boss.fail(name, lost, { message: "The instance that ran it has gone silent" });
      const needsJob = nextJobMs === null && nextLossMs === null && dueMs !== null && dueMs <= 0;
      if (needsJob) await database.query(insertJobsSql(name, "select '{}'::jsonb"));
      if (needsJob || (nextJobMs !== null && nextJobMs <= 0)) workers.get(name)?.wake();
      waits.push(...[nextJobMs, nextLossMs, dueMs].filter((ms) => ms !== null));
    }
    return waits;
  }

  const survey = createAlarm(async () => {
    try {
      for (const ms of await look()) survey.set(Math.max(ms + 10, SOON_MS));
      if (idlePollMs > 0) survey.set(idlePollMs);
    } catch (err) {
      logger.warn({ err }, "jobs.error");
      survey.set(5 * SOON_MS);
    }
  });

  return {
    wake(name) {
      workers.get(name)?.wake();
      if (queues.some((queue) => queue.name === name && queue.dueAt)) survey.set(SOON_MS);
    },

    surveyWithin: survey.set,

    keepRunning(idlePollSeconds) {
      idlePollMs = idlePollSeconds * 1000;
      // The survey finds the job, and whatever else has been left while the database slept.
      const add = (name: string) => (time: Date) => addScheduledJob(database, name, time).then(() => survey.set());
      for (const { name, cron } of queues) if (cron) schedules.push(startSchedule(name, cron, add(name)));
      survey.set();
    },

    async drain(signal) {
      const all = [...workers.values()];
      const begun = (): number => all.reduce((sum, worker) => sum + worker.jobsBegun(), 0);
      for (const { name, cron } of queues) if (cron) await addScheduledJob(database, name, lastTimeOf(cron));
      for (let before = -1; before !== begun() && !signal.aborted; ) {
        before = begun();
        await look();
        while (!signal.aborted && !all.every((worker) => worker.isIdle())) await sleep(10);
      }
      return !signal.aborted;
    },

    async stop(graceMs) {
      await Promise.all([survey, ...schedules, ...workers.values()].map((each) => each.stop(graceMs)));
      await boss.stop({ graceful: false });
    },
  };
}

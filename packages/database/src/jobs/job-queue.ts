import { logger } from "@rosterd/kernel";
import { PgBoss, type Queue } from "pg-boss";
import type { Queryable, Statement } from "../connection.ts";
import type { Database } from "../database.ts";
import type { Transaction } from "../queries.ts";
import { afterCommit, batchedWrite } from "../shared-commit/batch.ts";
import { createAlarm } from "./alarm.ts";
import { HEARTBEAT_SECONDS, insertJobsSql, JOBS_SCHEMA, purgeCompletedJobs, surveyQueues } from "./job-table.ts";
import { startSchedule } from "./schedule.ts";
import { createWorker, type QueueDefinition, type Worker } from "./worker.ts";

export interface QueueHandle<Data> {
  /** Queues the job in the caller's unit of work. */
  addToUnit(data: Data): Promise<void>;
  addIn(tx: Queryable & Partial<Transaction>, data: Data): Promise<void>;
  /** SQL that queues a job for each `data` that `select` gives. Call `wake` after its commit. */
  addEachSql(select: string): string;
  /** Says that a job has been queued, or that the time which `dueAt` selects has changed. */
  wake(): void;
}

export interface JobQueue {
  /** Call before `start`. */
  define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data>;
  retry(queue: string, ids: string[]): Promise<void>;
  /** Starts a worker for each queue. `migrate` has made the tables. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

const DAY = 86_400;
/** The wait before the next survey, when the last one has left something unfinished. */
const SOON_MS = 1000;

function optionsOf(queue: QueueDefinition<never>): Omit<Queue, "name"> {
  return {
    retryLimit: queue.retryLimit,
    retryDelay: queue.retryDelaySeconds,
    retryDelayMax: queue.maxRetryDelaySeconds,
    retryBackoff: true,
    // A killed instance's jobs are noticed by their missing heartbeat, so the expiry can be generous.
    heartbeatSeconds: HEARTBEAT_SECONDS,
    expireInSeconds: 7 * DAY,
    // pg-boss must drop neither a waiting job nor a dead one. Completed ones are purged below.
    retentionSeconds: 3650 * DAY,
    deleteAfterSeconds: 0,
  };
}

/**
 * pg-boss keeps the jobs, and all of its own timers are off, so that an idle database is left alone. An instance knows
 * of the jobs that it queues. For those that another has left, it surveys the queues every `idlePollSeconds`.
 */
export function createJobQueue(database: Database, { idlePollSeconds = 15 } = {}): JobQueue {
  const boss = new PgBoss({
    schema: JOBS_SCHEMA,
    backend: database.embedded ? "pglite" : "postgres",
    db: { executeSql: async (text, values) => ({ rows: await database.query(text, values) }) },
    migrate: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
    queueCacheIntervalSeconds: DAY,
    // Handlers continue the trace that queued them, which a span per fetch would only bury.
    openTelemetry: { enabled: false },
  });
  boss.on("error", (err) => logger.warn({ err }, "jobs.error"));
  const queues = new Map<string, QueueDefinition<never>>();
  const workers = new Map<string, Worker>();
  const schedules: { stop(): Promise<void> }[] = [];

  async function addScheduled(name: string, id?: string): Promise<void> {
    const job = "select coalesce($1::uuid, gen_random_uuid()) as id, '{}'::jsonb as data";
    await database.query(insertJobsSql(name, job), [id]);
    workers.get(name)?.wake();
    // The database is awake anyway.
    survey.set(SOON_MS);
  }

  const survey = createAlarm(async () => {
    try {
      for (const { name, nextJobMs, nextLossMs, lost, dueMs } of await surveyQueues(database, [...queues.values()])) {
        if (lost) await boss.fail(name, lost, { message: "The instance that ran it has gone silent" });
        if (nextJobMs !== null && nextJobMs <= 0) workers.get(name)?.wake();
        const isIdle = nextJobMs === null && nextLossMs === null;
        if (isIdle && dueMs !== null && dueMs <= 0) await addScheduled(name);
        for (const ms of [nextJobMs, nextLossMs, dueMs]) if (ms !== null) survey.set(Math.max(ms + 10, SOON_MS));
      }
      if (idlePollSeconds > 0) survey.set(idlePollSeconds * 1000);
    } catch (err) {
      logger.warn({ err }, "jobs.error");
      survey.set(5 * SOON_MS);
    }
  });

  function define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data> {
    const { name } = queue;
    if (!/^[\w./-]+$/.test(name)) throw new Error(`A queue's name has letters, digits and _./- only, unlike ${name}`);
    if (queues.has(name)) throw new Error(`The queue ${name} is defined twice`);
    queues.set(name, queue);

    const addEachSql = (select: string): string =>
      insertJobsSql(name, `select gen_random_uuid() as id, data from (${select}) given(data)`);
    const text = addEachSql("select jsonb_array_elements($1::jsonb)");
    const insert = (all: Data[]): Statement => ({ text, values: [JSON.stringify(all)] });
    const write = batchedWrite(insert);
    const wake = (): void => {
      workers.get(name)?.wake();
      if (queue.dueAt && workers.has(name)) survey.set(SOON_MS);
    };
    return {
      addEachSql,
      wake,
      async addIn(tx, data) {
        await tx.query(text, insert([data]).values);
        tx.afterCommit ? tx.afterCommit(wake) : wake();
      },
      async addToUnit(data) {
        write(data);
        afterCommit(wake);
      },
    };
  }

  define({
    name: "purge-completed-jobs",
    // In the same minute as retention, so that a sleeping database is woken once an hour.
    cron: "17 * * * *",
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 60,
    maxRetryDelaySeconds: 600,
    handle: (_data, { signal }) => purgeCompletedJobs(database, signal),
  });

  return {
    define,
    async retry(queue, ids) {
      await boss.retry(queue, ids);
      workers.get(queue)?.wake();
    },
    async start() {
      await boss.start();
      for (const [name, queue] of queues) {
        const policy = queue.concurrency === "one-overall" ? "singleton" : "standard";
        await boss.createQueue(name, { ...optionsOf(queue), policy });
        await boss.updateQueue(name, optionsOf(queue));
        workers.set(
          name,
          createWorker(boss, queue, () => survey.set(SOON_MS)),
        );
        if (queue.cron) schedules.push(startSchedule(name, queue.cron, (id) => addScheduled(name, id)));
      }
      survey.set();
    },
    async stop() {
      await Promise.all([survey, ...schedules, ...workers.values()].map((each) => each.stop()));
      await boss.stop({ graceful: false });
    },
  };
}

import { describeError, logger } from "@rosterd/kernel";
import { type Db, type JobResult, PgBoss, type Queue } from "pg-boss";
import type { Queryable } from "../connection.ts";
import type { Database } from "../database.ts";
import { batchedCall } from "../shared-commit/batch.ts";
import { JOBS_SCHEMA, purgeCompletedJobs } from "./dead-jobs.ts";

export interface JobContext {
  /** 1 the first time. */
  attempt: number;
  /** Aborted when the service shuts down, or the job is taken from this instance. */
  signal: AbortSignal;
}

export interface QueueDefinition<Data> {
  name: string;
  retryLimit: number;
  retryDelaySeconds: number;
  maxRetryDelaySeconds: number;
  /** Jobs that an instance runs at once. "one-overall" is one at a time across all instances. */
  concurrency: number | "one-overall";
  /** Also queue a job, with no data, on this schedule in UTC. */
  cron?: string;
  handle(data: Data, job: JobContext): Promise<void>;
}

export interface QueueHandle<Data> {
  /** Queues the job in the caller's unit of work. */
  addToUnit(data: Data): Promise<void>;
  addIn(tx: Queryable, data: Data): Promise<void>;
}

export interface JobQueue {
  /** Call before `start`. */
  define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data>;
  retry(queue: string, ids: string[]): Promise<void>;
  /** Creates or upgrades pg-boss's tables, and starts a worker for each queue. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

const DAY = 86_400;

function optionsOf(queue: QueueDefinition<never>): Omit<Queue, "name"> {
  return {
    retryLimit: queue.retryLimit,
    retryDelay: queue.retryDelaySeconds,
    retryDelayMax: queue.maxRetryDelaySeconds,
    retryBackoff: true,
    // A killed instance's jobs are noticed by their missing heartbeat, so the expiry can be generous.
    heartbeatSeconds: 10,
    expireInSeconds: 7 * DAY,
    // pg-boss must drop neither a waiting job nor a dead one. Completed ones are purged below.
    retentionSeconds: 3650 * DAY,
    deleteAfterSeconds: 0,
  };
}

const through = (tx: Queryable): Db => ({
  executeSql: async (text, values) => ({ rows: await tx.query(text, values) }),
});

export function createJobQueue(database: Database): JobQueue {
  const boss = new PgBoss({
    schema: JOBS_SCHEMA,
    backend: database.embedded ? "pglite" : "postgres",
    db: { executeSql: (text, values) => database.withJobsConnection((client) => client.query(text, values), 30_000) },
    superviseIntervalSeconds: 5,
    monitorIntervalSeconds: 5,
    reindex: false,
    // Handlers continue the trace that queued them, which a span per poll would only bury.
    openTelemetry: { enabled: false },
  });
  boss.on("error", (err) => logger.warn({ err }, "jobs.error"));
  boss.on("warning", ({ message }) => logger.warn({ warning: message }, "jobs.warning"));
  const queues = new Map<string, QueueDefinition<never>>();
  const stopping = new AbortController();

  async function startWorker(queue: QueueDefinition<never>): Promise<void> {
    const { name, concurrency, cron } = queue;
    const alone = concurrency === "one-overall";
    await boss.createQueue(name, { ...optionsOf(queue), policy: alone ? "singleton" : "standard" });
    await boss.updateQueue(name, optionsOf(queue));
    await (cron ? boss.schedule(name, cron, {}) : boss.unschedule(name));
    const options = {
      batchSize: alone ? 1 : concurrency,
      pollingIntervalSeconds: cron ? 5 : 0.5,
      heartbeatRefreshSeconds: 3,
      burstWhenBatchFull: true,
      perJobResults: true,
    } as const;
    await boss.work(name, options, (jobs) =>
      Promise.all(
        jobs.map(async ({ id, data, retryCount, signal }): Promise<JobResult> => {
          try {
            await queue.handle(data as never, {
              attempt: retryCount + 1,
              signal: AbortSignal.any([signal, stopping.signal]),
            });
            return { id, status: "completed" };
          } catch (error) {
            return { id, status: "failed", output: { message: describeError(error) } };
          }
        }),
      ),
    );
  }

  function define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data> {
    if (queues.has(queue.name)) throw new Error(`The queue ${queue.name} is defined twice`);
    queues.set(queue.name, queue);
    const insert = async (tx: Queryable, all: Data[]): Promise<undefined[]> => {
      await boss.insert(
        queue.name,
        all.map((data) => ({ data })),
        { db: through(tx) },
      );
      return [];
    };
    return {
      addIn: async (tx, data) => void (await insert(tx, [data])),
      addToUnit: batchedCall((all: Data[], run) => insert({ query: (text, values) => run({ text, values }) }, all)),
    };
  }

  define({
    name: "purge-completed-jobs",
    cron: "*/10 * * * *",
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 60,
    maxRetryDelaySeconds: 600,
    handle: (_data, { signal }) => purgeCompletedJobs(database, signal),
  });

  return {
    define,
    retry: async (queue, ids) => void (await boss.retry(queue, ids)),
    async start() {
      await boss.start();
      for (const queue of queues.values()) await startWorker(queue);
    },
    async stop() {
      stopping.abort(new Error("The service is shutting down"));
      await boss.stop({ graceful: true, timeout: 5000 });
    },
  };
}

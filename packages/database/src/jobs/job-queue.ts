import type { Queue } from "pg-boss";
import type { Queryable, Statement } from "../connection.ts";
import type { Database } from "../database.ts";
import type { Transaction } from "../queries.ts";
import { HEARTBEAT_SECONDS, insertJobsSql, purgeCompletedJobs, saveQueues } from "./job-table.ts";
import type { Runner } from "./runner.ts";
import type { QueueDefinition } from "./worker.ts";

export interface QueueHandle<Data> {
  /** The statement that queues these jobs, for a caller that sends it itself. Call `wake` after its commit. */
  addStatement(jobs: Data[]): Statement;
  addIn(tx: Queryable & Partial<Transaction>, data: Data): Promise<void>;
  /** SQL that queues a job for each `data` that `select` gives. Call `wake` after its commit. */
  addEachSql(select: string): string;
  /** Says that a job has been queued, or that the time which `dueAt` selects has changed. */
  wake(): void;
  /** Has `dueAt` asked again within this time. It costs nothing more to call it often. */
  checkDue(withinMs: number): void;
}

export interface JobQueue {
  /** Call before the others. */
  define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data>;
  /** Makes the queues ready to take jobs, and runs none. `migrate` has made the tables. */
  prepare(): Promise<void>;
  retry(queue: string, ids: string[]): Promise<void>;
  /** Runs jobs until `stop`. */
  start(): Promise<void>;
  /** Runs what is due and leaves no timer. It tells whether that was all done in time. */
  runDue(maxSeconds: number): Promise<boolean>;
  /** `runDue`, for the time after a response. It never rejects, and sends no statement when nothing can be due. */
  runIfDue(maxSeconds: number): Promise<void>;
  stop(): Promise<void>;
}

const DAY = 86_400;
const SHUTDOWN_GRACE_MS = 5000;
/** Of `runDue`'s time, the share at the end in which handlers that have been aborted may finish. */
const GRACE_SHARE = 0.1;

function optionsOf(queue: QueueDefinition<never>): Queue & { cron?: string } {
  return {
    name: queue.name,
    cron: queue.cron,
    policy: queue.concurrency === "one-overall" ? "singleton" : "standard",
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

/** An instance knows of the jobs that it queues. For those that another has left, it looks every `idlePollSeconds`. */
export function createJobQueue(database: Database, { idlePollSeconds = 15 } = {}): JobQueue {
  const queues = new Map<string, QueueDefinition<never>>();
  const stopping = new AbortController();
  let prepared: Promise<void> | undefined;
  let runner: Runner | undefined;
  /** `start`, `runDue` and `stop` take turns. */
  let turn: Promise<unknown> = Promise.resolve();

  function prepare(): Promise<void> {
    prepared ??= saveQueues(database, [...queues.values()].map(optionsOf));
    return prepared;
  }

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  }

  // pg-boss is loaded only now, so a process that only queues jobs starts sooner.
  async function startRunner(): Promise<Runner> {
    await prepare();
    runner = await (await import("./runner.ts")).startRunner(database, [...queues.values()]);
    return runner;
  }

  async function stopRunner(graceMs: number): Promise<void> {
    await runner?.stop(graceMs);
    runner = undefined;
  }

  function define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data> {
    const { name } = queue;
    if (!/^[\w./-]+$/.test(name)) throw new Error(`A queue's name has letters, digits and _./- only, unlike ${name}`);
    if (queues.has(name)) throw new Error(`The queue ${name} is defined twice`);
    if (prepared) throw new Error(`The queue ${name} is defined too late: do it while the module is composed`);
    queues.set(name, queue);

    const addEachSql = (select: string): string => insertJobsSql(name, select);
    const text = addEachSql("select jsonb_array_elements($1::jsonb)");
    const insert = (all: Data[]): Statement => ({ text, values: [JSON.stringify(all)] });
    const wake = (): void => runner?.wake(name);
    return {
      addEachSql,
      addStatement: insert,
      wake,
      checkDue: (withinMs) => runner?.surveyWithin(withinMs),
      async addIn(tx, data) {
        await tx.query(text, insert([data]).values);
        tx.afterCommit ? tx.afterCommit(wake) : wake();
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

  const jobs: JobQueue = {
    define,
    runIfDue: async (maxSeconds) => void (await jobs.runDue(maxSeconds).catch(() => {})),
    prepare,
    async retry(queue, ids) {
      const boss = await (await import("./runner.ts")).startBoss(database);
      await boss.retry(queue, ids).finally(() => boss.stop({ graceful: false }));
      runner?.wake(queue);
    },
    start: () =>
      inTurn(async () => {
        if (!runner) (await startRunner()).keepRunning(idlePollSeconds);
      }),
    runDue(maxSeconds) {
      const graceMs = maxSeconds * 1000 * GRACE_SHARE;
      const timeUp = new AbortController();
      const timer = setTimeout(() => timeUp.abort(), maxSeconds * 1000 - graceMs);
      const signal = AbortSignal.any([timeUp.signal, stopping.signal]);
      return inTurn(async () => {
        if (runner) return runner.drain(signal);
        return (await startRunner()).drain(signal).finally(() => stopRunner(graceMs));
      }).finally(() => clearTimeout(timer));
    },
    stop() {
      stopping.abort();
      return inTurn(() => stopRunner(SHUTDOWN_GRACE_MS));
    },
  };
  return jobs;
}

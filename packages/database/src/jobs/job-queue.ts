import type { Queryable, Statement } from "../connection.ts";
import type { Database } from "../database.ts";
import type { Transaction } from "../queries.ts";
import { countWaitingWork, type WaitingWork } from "./due-work.ts";
import { insertJobsSql, purgeCompletedJobs, saveQueues } from "./job-table.ts";
import { withBoss } from "./pg-boss.ts";
import type { QueueDefinition } from "./queue-definition.ts";
import { createRuns, type Runs } from "./runs.ts";

export interface QueueHandle<Data> {
  /** The statement that queues these jobs, for a caller that sends it itself. Call `wake` after its commit. */
  addStatement(jobs: Data[]): Statement;
  addIn(tx: Queryable & Partial<Transaction>, data: Data): Promise<void>;
  /** SQL that queues a job for each `data` that `select` gives. Call `wake` after its commit. */
  addEachSql(select: string): string;
  /** Says that a job has been queued, or that the time which `dueAt` selects has changed. */
  wake(): void;
  /** Has `dueAt` asked again within this time. It costs nothing more to call it often. See also `canBecomeDue`. */
  checkDue(withinMs: number): void;
}

export interface JobQueue extends Pick<Runs, "start" | "runDue" | "runIfDue" | "stop"> {
  /** Call before the others. */
  define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data>;
  /** Makes the queues ready to take jobs, and runs none. `migrate` has made the tables. */
  prepare(): Promise<void>;
  retry(queue: string, ids: string[]): Promise<void>;
  /** By queue. Jobs of a queue that this process does not have are left out. */
  countWaiting(): Promise<WaitingWork[]>;
}

/** An instance knows of the jobs that it queues. For those that another has left, it looks every `idlePollSeconds`. */
export function createJobQueue(database: Database, { idlePollSeconds = 15 } = {}): JobQueue {
  const queues = new Map<string, QueueDefinition<never>>();
  let prepared: Promise<void> | undefined;

  async function prepare(): Promise<QueueDefinition<never>[]> {
    prepared ??= saveQueues(database, [...queues.values()]);
    await prepared;
    return [...queues.values()];
  }
  const { wake: wakeQueue, checkDue, ...runs } = createRuns(database, prepare, idlePollSeconds * 1000);

  function define<Data extends object>(queue: QueueDefinition<Data>): QueueHandle<Data> {
    const { name } = queue;
    if (!/^[\w./-]+$/.test(name)) throw new Error(`A queue's name has letters, digits and _./- only, unlike ${name}`);
    if (queues.has(name)) throw new Error(`The queue ${name} is defined twice`);
    if (prepared) throw new Error(`The queue ${name} is defined too late: do it while the module is composed`);
    queues.set(name, queue);

    const addEachSql = (select: string): string => insertJobsSql(name, select);
    const text = addEachSql("select jsonb_array_elements($1::jsonb)");
    const insert = (all: Data[]): Statement => ({ text, values: [JSON.stringify(all)] });
    const wake = (): void => wakeQueue(queue);
    return {
      addEachSql,
      addStatement: insert,
      wake,
      checkDue: (withinMs) => checkDue(queue, withinMs),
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

  return {
    ...runs,
    define,
    prepare: async () => void (await prepare()),
    countWaiting: () => countWaitingWork(database, [...queues.values()]),
    async retry(name, ids) {
      await withBoss(database, (boss) => boss.retry(name, ids));
      wakeQueue({ name });
    },
  };
}

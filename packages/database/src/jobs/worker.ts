import { setTimeout as sleep } from "node:timers/promises";
import { describeError, logger } from "@rosterd/kernel";
import type { Job, JobAttempt, PgBoss } from "pg-boss";
import type { Queryable } from "../connection.ts";
import { createAlarm } from "./alarm.ts";
import { putJobsBack } from "./job-table.ts";
import type { QueueDefinition } from "./queue-definition.ts";

interface WorkerOptions {
  database: Queryable;
  getBoss(): Promise<PgBoss>;
  queue: QueueDefinition<never>;
  /** Called once their end is recorded. */
  onJobsEnded(willRetry: boolean): void;
}

export interface Stop {
  /** Jobs that are still running are aborted, and get this long to end. */
  graceMs: number;
  /** A job that starts over, and that has run for this long, has failed. Any other that does not end is due again. */
  tooLongMs?: number;
}

export interface Worker {
  wake(): void;
  /** Nothing runs, is being fetched or waits to be recorded. */
  isIdle(): boolean;
  stop(how: Stop): Promise<void>;
}

const BEAT_MS = 3000;
const RETRY_MS = 2000;
const TOO_LONG = "The handler needs more time than a run of jobs has";

/**
 * Runs one queue's jobs, each in a slot of its own, and sleeps until it is woken. pg-boss's own workers poll without
 * pause, and hold a batch's slots until its slowest job ends.
 */
export function createWorker({ database, getBoss, queue, onJobsEnded }: WorkerOptions): Worker {
  const { name, concurrency } = queue;
  const slots = concurrency === "one-overall" ? 1 : concurrency;
  const running = new Map<JobAttempt, { abort: AbortController; startedAt: number; ended: Promise<void> }>();
  /** Ended, and not yet recorded so. The message is that of a failure. */
  const ended = new Map<JobAttempt, string | undefined>();
  let beatAt = 0;
  let mayFindJobs = false;
  let isFetching = false;
  let isStopping = false;

  function begin({ id, retryCount, data }: Job<never>): void {
    const job = { id, retryCount };
    const abort = new AbortController();
    const end = (failure?: string): void => {
      // A job that fails because it was told to stop stays in `running`, and is put back.
      if (isStopping && failure !== undefined) return;
      if (running.delete(job)) ended.set(job, failure);
      alarm.set();
    };
    const outcome = Promise.resolve().then(() => queue.handle(data, { attempt: retryCount + 1, signal: abort.signal }));
    running.set(job, {
      abort,
      startedAt: performance.now(),
      ended: outcome.then(
        () => end(),
        (error: unknown) => end(describeError(error)),
      ),
    });
  }

  async function recordEnds(): Promise<void> {
    const outcomes = [...ended];
    for (const message of new Set(ended.values())) {
      const jobs = outcomes.flatMap(([job, failure]) => (failure === message ? job : []));
      const boss = await getBoss();
      await (message === undefined ? boss.complete(name, jobs) : boss.fail(name, jobs, { message }));
      for (const job of jobs) ended.delete(job);
      onJobsEnded(message !== undefined);
    }
  }

  async function beat(): Promise<void> {
    const jobs = [...running.keys()];
    const { settled = [] } = (await (await getBoss()).touch(name, jobs)) as { settled?: string[] };
    for (const job of jobs) {
      if (!settled.includes(job.id)) running.get(job)?.abort.abort(new Error("The job was given to another instance"));
    }
  }

  async function fillSlots(): Promise<void> {
    const free = slots - running.size;
    mayFindJobs = false;
    isFetching = true;
    const jobs = await getBoss()
      .then((boss) => boss.fetch<never>(name, { batchSize: free }))
      .finally(() => {
        isFetching = false;
      });
    for (const job of jobs) {
      begin(job);
      mayFindJobs = true;
    }
  }

  const alarm = createAlarm(async () => {
    try {
      await recordEnds();
      if (performance.now() >= beatAt) {
        if (running.size > 0) await beat();
        beatAt = performance.now() + BEAT_MS;
      }
      if (mayFindJobs && running.size < slots) await fillSlots();
      if (running.size > 0) alarm.set(beatAt - performance.now());
    } catch (err) {
      logger.warn({ queue: name, err }, "jobs.error");
      mayFindJobs = true;
      alarm.set(RETRY_MS);
    }
  });

  return {
    wake() {
      mayFindJobs = true;
      alarm.set();
    },
    isIdle: () => running.size + ended.size === 0 && !mayFindJobs && !isFetching,
    async stop({ graceMs, tooLongMs = Number.POSITIVE_INFINITY }) {
      await alarm.stop();
      isStopping = true;
      const jobs = [...running.values()];
      for (const { abort } of jobs) abort.abort(new Error("The job was told to stop, and will run again"));
      const grace = new AbortController();
      await Promise.race([
        Promise.all(jobs.map((job) => job.ended)),
        sleep(graceMs, undefined, { signal: grace.signal }).catch(() => {}),
      ]);
      grace.abort();
      if (queue.startsOver && running.size > 0) {
        logger.warn({ queue: name, count: running.size }, "jobs.cut-short");
        for (const [job, { startedAt }] of running) {
          if (performance.now() - startedAt >= tooLongMs && running.delete(job)) ended.set(job, TOO_LONG);
        }
      }
      try {
        await recordEnds();
        if (running.size > 0) await putJobsBack(database, name, [...running.keys()]);
      } catch (err) {
        // What is not recorded is found by its missing heartbeat.
        logger.warn({ queue: name, err }, "jobs.error");
      }
    },
  };
}

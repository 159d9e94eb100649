import { setTimeout as sleep } from "node:timers/promises";
import { describeError, logger } from "@rosterd/kernel";
import type { Job, JobAttempt, PgBoss } from "pg-boss";
import { createAlarm } from "./alarm.ts";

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
  /** Also queue one whenever the time that this SQL selects has come, and none is waiting or running. */
  dueAt?: string;
  handle(data: Data, job: JobContext): Promise<void>;
}

export interface Worker {
  wake(): void;
  /** Nothing runs, is being fetched or waits to be recorded. */
  isIdle(): boolean;
  jobsBegun(): number;
  /** Jobs that are still running are aborted, and get this long to end. */
  stop(graceMs: number): Promise<void>;
}

const BEAT_MS = 3000;
const RETRY_MS = 2000;
const SHUTTING_DOWN = "The service is shutting down";

/**
 * Runs one queue's jobs, each in a slot of its own, and sleeps until it is woken. pg-boss's own workers poll without
 * pause, and hold a batch's slots until its slowest job ends. `onFailure` says that a retry has been scheduled.
 */
export function createWorker(boss: PgBoss, queue: QueueDefinition<never>, onFailure: () => void): Worker {
  const { name, concurrency } = queue;
  const slots = concurrency === "one-overall" ? 1 : concurrency;
  const running = new Map<JobAttempt, { abort: AbortController; ended: Promise<void> }>();
  /** Ended, and not yet recorded so. The message is that of a failure. */
  const ended = new Map<JobAttempt, string | undefined>();
  let beatAt = 0;
  let begun = 0;
  let mayFindJobs = false;
  let isFetching = false;

  function begin({ id, retryCount, data }: Job<never>): void {
    begun++;
    const job = { id, retryCount };
    const abort = new AbortController();
    const end = (failure?: string): void => {
      if (running.delete(job)) ended.set(job, failure);
      alarm.set();
    };
    const outcome = Promise.resolve().then(() => queue.handle(data, { attempt: retryCount + 1, signal: abort.signal }));
    running.set(job, {
      abort,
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
      await (message === undefined ? boss.complete(name, jobs) : boss.fail(name, jobs, { message }));
      for (const job of jobs) ended.delete(job);
      if (message !== undefined) onFailure();
    }
  }

  async function beat(): Promise<void> {
    const jobs = [...running.keys()];
    const { settled = [] } = (await boss.touch(name, jobs)) as { settled?: string[] };
    for (const job of jobs) {
      if (!settled.includes(job.id)) running.get(job)?.abort.abort(new Error("The job was given to another instance"));
    }
  }

  async function fillSlots(): Promise<void> {
    const free = slots - running.size;
    mayFindJobs = false;
    isFetching = true;
    const jobs = await boss.fetch<never>(name, { batchSize: free }).finally(() => {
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
    jobsBegun: () => begun,
    async stop(graceMs) {
      await alarm.stop();
      const jobs = [...running.values()];
      for (const { abort } of jobs) abort.abort(new Error(SHUTTING_DOWN));
      const grace = new AbortController();
      await Promise.race([
        Promise.all(jobs.map((job) => job.ended)),
        sleep(graceMs, undefined, { signal: grace.signal }).catch(() => {}),
      ]);
      grace.abort();
      for (const job of running.keys()) ended.set(job, SHUTTING_DOWN);
      // What is not recorded is found by its missing heartbeat.
      await recordEnds().catch((err: unknown) => logger.warn({ queue: name, err }, "jobs.error"));
    },
  };
}

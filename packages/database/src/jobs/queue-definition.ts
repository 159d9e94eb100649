export interface JobContext {
  /** 1 the first time. An attempt that was cut off is not counted, unless it had a whole run to itself. */
  attempt: number;
  /** Aborted when the service shuts down, the run's time is up, or the job is taken from this instance. */
  signal: AbortSignal;
}

export interface QueueDefinition<Data> {
  name: string;
  retryLimit: number;
  retryDelaySeconds: number;
  maxRetryDelaySeconds: number;
  /** Jobs that an instance runs at once. "one-overall" is one at a time across all instances. */
  concurrency: number | "one-overall";
  /** Also queue a job, with no data, on this schedule in UTC. Times that were missed make one job. */
  cron?: string;
  /** Also queue one whenever the time that this SQL selects has come, and none is waiting or running. */
  dueAt?: string;
  /** SQL that counts the work which `dueAt` has found due, for the status. Without it, that work counts as one job. */
  countDue?: string;
  /** SQL that selects false while `checkDue` cannot mean that anything is due, so that `runIfDue` need not look. */
  canBecomeDue?: string;
  /** A job that is cut off loses its progress, so one that needs more time than a run has would be repeated for ever. */
  startsOver?: boolean;
  handle(data: Data, job: JobContext): Promise<void>;
}

/** The SQL that reaches into pg-boss's tables. Check it when pg-boss is upgraded, and migrate those tables then. */
import { getConstructionPlans, type JobAttempt } from "pg-boss";
import type { Queryable } from "../connection.ts";

export const JOBS_SCHEMA = "rosterd_jobs";
export const HEARTBEAT_SECONDS = 10;
const JOB = `${JOBS_SCHEMA}.job`;

/** pg-boss's tables, without the transaction and the time limits that it puts around them. */
export function jobTablesSql(options: { createSchema: boolean }): string {
  return getConstructionPlans(JOBS_SCHEMA, options).replace(/^\s*BEGIN;(\s*SET LOCAL .*)*|COMMIT;\s*$/g, "");
}

/** Queues a job for each row of `select`, which gives `id` (a uuid) and `data`. An id that is there already is skipped. */
export function insertJobsSql(queue: string, select: string): string {
  // With a left join, a queue that does not exist is an error and not a lost job.
  return `
    insert into ${JOB} (id, name, data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
                        expire_seconds, deletion_seconds, heartbeat_seconds, keep_until)
    select j.id, '${queue}', j.data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
           expire_seconds, deletion_seconds, heartbeat_seconds, now() + retention_seconds * interval '1s'
    from (${select}) j left join ${JOBS_SCHEMA}.queue q on q.name = '${queue}'
    on conflict do nothing`;
}

/** Times are milliseconds from now, by the database's clock, and null when there is nothing to wait for. */
export interface QueueOutlook {
  name: string;
  nextJobMs: number | null;
  /** Until the first heartbeat is missed. */
  nextLossMs: number | null;
  /** Running jobs whose instance has gone silent. */
  lost: JobAttempt[] | null;
  /** Until the time that the queue's `dueAt` gives. */
  dueMs: number | null;
}

/** All that an idle instance asks, in one statement. */
export function surveyQueues(database: Queryable, queues: { name: string; dueAt?: string }[]): Promise<QueueOutlook[]> {
  const msUntil = (time: string): string => `(extract(epoch from ${time} - now()) * 1000)::float8`;
  const first = (state: string): string =>
    `(select min(start_after) from ${JOB} j where j.name = q.name and state = '${state}' and not blocked)`;
  const rows = queues.map(({ name, dueAt = "null" }) => `('${name}', (${dueAt})::timestamptz)`);
  return database.query(`
    select name, ${msUntil(`least(${first("created")}, ${first("retry")})`)} as "nextJobMs",
           ${msUntil("next_loss")} as "nextLossMs", lost, ${msUntil("due_at")} as "dueMs"
    from (values ${rows.join(", ")}) q(name, due_at), lateral (
      select min(loss) as next_loss,
             json_agg(json_build_object('id', id, 'retryCount', retry_count)) filter (where loss < now()) as lost
      from ${JOB} j, lateral (select heartbeat_on + interval '${HEARTBEAT_SECONDS} s' as loss) heartbeat
      where j.name = q.name and state = 'active'
    ) running`);
}

/** A scheduled job's row is what keeps another instance from queuing it again, so the newest stay a while. */
export async function purgeCompletedJobs(database: Queryable, signal: AbortSignal): Promise<void> {
  const purge = `
    delete from ${JOB} where (name, id) in (
      select name, id from ${JOB} where state = 'completed' and completed_on < now() - interval '5 min' limit 5000
    ) returning 1`;
  while (!signal.aborted && (await database.query(purge)).length > 0);
}

/** The SQL that reaches into pg-boss's tables. Check it when pg-boss is upgraded, and migrate those tables then. */
import pg from "pg";
import type { JobAttempt, Queue } from "pg-boss";
import type { Queryable } from "../connection.ts";

export const JOBS_SCHEMA = "rosterd_jobs";
export const HEARTBEAT_SECONDS = 10;
const JOB = `${JOBS_SCHEMA}.job`;

/** pg-boss's tables, without the transaction and the time limits that it puts around them. */
export async function jobTablesSql(options: { createSchema: boolean }): Promise<string> {
  const { getConstructionPlans } = await import("pg-boss");
  return getConstructionPlans(JOBS_SCHEMA, options).replace(/^\s*BEGIN;(\s*SET LOCAL .*)*|COMMIT;\s*$/g, "");
}

/** For each schedule, the last of its times that has been seen to. */
export const SCHEDULES_TABLE = {
  id: "database/002-schedules",
  sql: "create table rosterd.schedules (name text primary key, done_until timestamptz not null default now())",
};

/** Creates the queues that are missing and updates those that differ, in one round trip, however many there are. */
export async function saveQueues(database: Queryable, queues: (Queue & { cron?: string })[]): Promise<void> {
  const given = `jsonb_array_elements(${pg.escapeLiteral(JSON.stringify(queues))}::jsonb) given`;
  const wanted = "(given->>'retryLimit')::int, (given->>'retryDelay')::int, (given->>'retryDelayMax')::int";
  await database.query(`
    select pg_advisory_xact_lock(hashtext('rosterd.queues'));
    select ${JOBS_SCHEMA}.create_queue(given->>'name', given) from ${given}
    where given->>'name' not in (select name from ${JOBS_SCHEMA}.queue);
    update ${JOBS_SCHEMA}.queue set (retry_limit, retry_delay, retry_delay_max) = (${wanted}) from ${given}
    where name = given->>'name' and (retry_limit, retry_delay, retry_delay_max) is distinct from (${wanted});
    insert into rosterd.schedules (name) select given->>'name' from ${given} where given ? 'cron' on conflict do nothing`);
}

/** Queues a job for this time of a schedule, unless any instance has done so, or has seen to a later one. */
export async function addScheduledJob(database: Queryable, queue: string, time: Date): Promise<void> {
  await database.query(
    `with due as (update rosterd.schedules set done_until = $2 where name = $1 and done_until < $2 returning 1)
     ${insertJobsSql(queue, "select '{}'::jsonb from due")}`,
    [queue, time],
  );
}

/** Queues a job for each row of `select`, which gives its data. */
export function insertJobsSql(queue: string, select: string): string {
  // With a left join, a queue that does not exist is an error and not a lost job.
  return `
    insert into ${JOB} (name, data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
                        expire_seconds, deletion_seconds, heartbeat_seconds, keep_until)
    select '${queue}', j.data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
           expire_seconds, deletion_seconds, heartbeat_seconds, now() + retention_seconds * interval '1s'
    from (${select}) j(data) left join ${JOBS_SCHEMA}.queue q on q.name = '${queue}'`;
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

export async function purgeCompletedJobs(database: Queryable, signal: AbortSignal): Promise<void> {
  const purge = `
    delete from ${JOB} where (name, id) in (
      select name, id from ${JOB} where state = 'completed' limit 5000
    ) returning 1`;
  while (!signal.aborted && (await database.query(purge)).length > 0);
}

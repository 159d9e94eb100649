/** The writes that pg-boss has no method for. Check this SQL when JOBS_SCHEMA_VERSION changes. */
import pg from "pg";
import type { JobAttempt, Queue } from "pg-boss";
import type { Queryable } from "../connection.ts";
import type { Database } from "../database.ts";
import { JOBS_SCHEMA, withBoss } from "./pg-boss.ts";
import type { QueueDefinition } from "./queue-definition.ts";

export const HEARTBEAT_SECONDS = 10;
export const JOB = `${JOBS_SCHEMA}.job`;
const DAY = 86_400;

/** For each schedule, the last of its times that has been seen to. */
export const SCHEDULES_TABLE = {
  id: "database/002-schedules",
  sql: "create table rosterd.schedules (name text primary key, done_until timestamptz not null default now())",
};

function optionsOf(queue: QueueDefinition<never>): Queue & { cron?: string } {
  return {
    name: queue.name,
    cron: queue.cron,
    policy: queue.concurrency === "one-overall" ? "singleton" : "standard",
    retryLimit: queue.retryLimit,
    // With these three, pg-boss waits as `backoffSeconds` does with a random jitter.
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

/** Creates the missing queues with pg-boss's SQL function, in one round trip, and loads pg-boss only to change one. */
export async function saveQueues(database: Database, queues: QueueDefinition<never>[]): Promise<void> {
  const wanted = queues.map(optionsOf);
  const given = `jsonb_array_elements(${pg.escapeLiteral(JSON.stringify(wanted))}::jsonb) given`;
  const rows = await database.query<{ changed?: string }>(`
    select pg_advisory_xact_lock(hashtext('rosterd.queues'));
    select ${JOBS_SCHEMA}.create_queue(given->>'name', given) from ${given}
    where given->>'name' not in (select name from ${JOBS_SCHEMA}.queue);
    insert into rosterd.schedules (name) select given->>'name' from ${given} where given ? 'cron' on conflict do nothing;
    select name as changed from ${JOBS_SCHEMA}.queue join ${given} on name = given->>'name'
    where not given @> jsonb_build_object('retryLimit', retry_limit, 'retryDelay', retry_delay, 'retryDelayMax', retry_delay_max)`);
  const changed = wanted.filter(({ name }) => rows.some((row) => row.changed === name));
  if (changed.length === 0) return;
  await withBoss(database, async (boss) => {
    for (const { name, retryLimit, retryDelay, retryDelayMax, retryBackoff } of changed) {
      await boss.updateQueue(name, { retryLimit, retryDelay, retryDelayMax, retryBackoff });
    }
  });
}

/** Queues a job for this time of a schedule, unless any instance has done so, or has seen to a later one. */
export async function addScheduledJob(database: Queryable, queue: string, time: Date): Promise<void> {
  await database.query(
    `with due as (update rosterd.schedules set done_until = $2 where name = $1 and done_until < $2 returning 1)
     ${insertJobsSql(queue, "select '{}'::jsonb from due")}`,
    [queue, time],
  );
}

/** Queues a job for each row of `select`, which gives its data. pg-boss's own insert cannot be part of a statement. */
export function insertJobsSql(queue: string, select: string): string {
  // With a left join, a queue that does not exist is an error and not a lost job.
  return `
    insert into ${JOB} (name, data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
                        expire_seconds, deletion_seconds, heartbeat_seconds, keep_until)
    select '${queue}', j.data, policy, retry_limit, retry_delay, retry_backoff, retry_delay_max,
           expire_seconds, deletion_seconds, heartbeat_seconds, now() + retention_seconds * interval '1s'
    from (${select}) j(data) left join ${JOBS_SCHEMA}.queue q on q.name = '${queue}'`;
}

/**
 * Makes running jobs due again without counting their attempt. They go to the end of the queue, so that jobs which are
 * cut off every time do not keep the others waiting.
 */
export async function putJobsBack(database: Queryable, queue: string, jobs: JobAttempt[]): Promise<void> {
  await database.query(
    `update ${JOB} set state = 'created', started_on = null, created_on = now()
     where name = $1 and state = 'active' and (id, retry_count) in (select * from unnest($2::uuid[], $3::int[]))`,
    [queue, jobs.map(({ id }) => id), jobs.map(({ retryCount }) => retryCount)],
  );
}

/** pg-boss's `deleteStoredJobs` would delete the dead jobs too. */
export async function purgeCompletedJobs(database: Queryable, signal: AbortSignal): Promise<void> {
  const purge = `
    delete from ${JOB} where (name, id) in (
      select name, id from ${JOB} where state = 'completed' limit 5000
    ) returning 1`;
  while (!signal.aborted && (await database.query(purge)).length > 0);
}

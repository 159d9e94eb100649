/** The one search for due work: jobs, schedules, and what a module keeps in its own tables, such as failed deliveries. */
import { CronExpressionParser } from "cron-parser";
import type { JobAttempt } from "pg-boss";
import type { Queryable } from "../connection.ts";
import { HEARTBEAT_SECONDS, JOB } from "./job-table.ts";
import type { QueueDefinition } from "./queue-definition.ts";

type Queue = QueueDefinition<never>;

/** Times are milliseconds from now, and null when there is nothing to wait for. */
export interface QueueOutlook {
  queue: Queue;
  nextJobMs: number | null;
  /** Until the first heartbeat is missed. */
  nextLossMs: number | null;
  /** Running jobs whose instance has gone silent. */
  lost: JobAttempt[] | null;
  /** Until the time that the queue's `dueAt` gives. */
  dueMs: number | null;
  /** Until the first time of its schedule that nobody has seen to. */
  scheduleMs: number | null;
  canBecomeDue: boolean;
}

/** Work that is due and has not begun. */
export interface WaitingWork {
  queue: string;
  count: number;
  oldestSeconds: number;
  /** All that waits is a time of its schedule. */
  isOnlyScheduled: boolean;
  /** Since a process last worked on this backlog. Null if none has. */
  lastRunSeconds: number | null;
}

export const hasCome = (ms: number | null): ms is number => ms !== null && ms <= 0;
export const lastTimeOf = (cron: string): Date => CronExpressionParser.parse(cron, { tz: "UTC" }).prev().toDate();

const msUntil = (time: string): string => `(extract(epoch from ${time} - now()) * 1000)::float8`;
const firstJob = (state: string): string =>
  `(select min(start_after) from ${JOB} j where j.name = q.name and state = '${state}' and not blocked)`;

/** All that an idle instance asks, in one statement. */
export async function findDueWork(database: Queryable, queues: Queue[]): Promise<QueueOutlook[]> {
  const given = queues.map(
    ({ name, dueAt = "null", canBecomeDue = "true" }, n) =>
      `(${n}, '${name}', (${dueAt})::timestamptz, (${canBecomeDue}))`,
  );
  const rows = await database.query<Omit<QueueOutlook, "queue" | "scheduleMs"> & { doneUntil: string | null }>(`
    select ${msUntil(`least(${firstJob("created")}, ${firstJob("retry")})`)} as "nextJobMs", ${msUntil("next_loss")} as "nextLossMs",
           lost, ${msUntil("due_at")} as "dueMs", can_become_due as "canBecomeDue", done_until as "doneUntil"
    from (values ${given.join(", ")}) q(n, name, due_at, can_become_due) left join rosterd.schedules using (name), lateral (
      select min(loss) as next_loss,
             json_agg(json_build_object('id', id, 'retryCount', retry_count)) filter (where loss < now()) as lost
      from ${JOB} j, lateral (select heartbeat_on + interval '${HEARTBEAT_SECONDS} s' as loss) heartbeat
      where j.name = q.name and state = 'active'
    ) running order by n`);
  return rows.map(({ doneUntil, ...times }, n) => {
    const queue = queues[n] as Queue;
    const schedule =
      queue.cron && doneUntil && CronExpressionParser.parse(queue.cron, { tz: "UTC", currentDate: doneUntil });
    return { ...times, queue, scheduleMs: schedule ? schedule.next().getTime() - Date.now() : null };
  });
}

/** For the status. It counts the backlog of each queue that has one, so it costs more than `findDueWork`. */
export async function countWaitingWork(database: Queryable, queues: Queue[]): Promise<WaitingWork[]> {
  const waiting: WaitingWork[] = [];
  for (const { queue, nextJobMs, nextLossMs, lost, dueMs, scheduleMs } of await findDueWork(database, queues)) {
    const dueTimes = [nextJobMs, nextLossMs, dueMs, scheduleMs].filter(hasCome);
    if (dueTimes.length === 0) continue;
    // A queue with `dueAt` works off its backlog in many short jobs, so a job that has just completed counts as work too.
    const [found] = await database.query<{ jobs: number; due: number; lastRunMs: number | null }>(
      `select (count(*) filter (where state < 'active' and start_after <= now()))::int as jobs,
              (${hasCome(dueMs) ? (queue.countDue ?? 1) : 0})::int as due,
              ${msUntil(`greatest(max(heartbeat_on), (select max(completed_on) from ${JOB} where name = $1 and $2))`)} as "lastRunMs"
       from ${JOB} where name = $1 and state <= 'active'`,
      [queue.name, queue.dueAt !== undefined],
    );
    const { jobs = 0, due = 0, lastRunMs = null } = found ?? {};
    waiting.push({
      queue: queue.name,
      count: Math.max(jobs + (lost?.length ?? 0), due) + (hasCome(scheduleMs) ? 1 : 0),
      oldestSeconds: Math.floor(Math.abs(Math.min(...dueTimes)) / 1000),
      isOnlyScheduled: hasCome(scheduleMs) && dueTimes.length === 1,
      lastRunSeconds: lastRunMs === null ? null : -lastRunMs / 1000,
    });
  }
  return waiting.filter(({ count }) => count > 0);
}

/** A queue's work that is due and has not begun. */
interface WaitingWork {
  queue: string;
  count: number;
  oldestSeconds: number;
  isOnlyScheduled: boolean;
  lastRunSeconds: number | null;
}

export interface WaitingJobs {
  count: number;
  oldestSeconds: number | null;
  /** The one that has waited longest comes first. */
  queues: { queue: string; count: number; oldestSeconds: number; state: "waiting" | "behind" | "overdue" }[];
}

interface Finding {
  status: "ok" | "warn" | "fail";
  detail: string;
  advice?: string;
}

const MAX_WAIT_SECONDS = 300;
/** An app with little traffic, or with a daily cron, misses the hourly housekeeping without any harm. */
const MAX_SCHEDULE_WAIT_SECONDS = 25 * 3600;

function stateOf({ oldestSeconds, isOnlyScheduled, lastRunSeconds }: WaitingWork): "waiting" | "behind" | "overdue" {
  if (oldestSeconds < (isOnlyScheduled ? MAX_SCHEDULE_WAIT_SECONDS : MAX_WAIT_SECONDS)) return "waiting";
  return lastRunSeconds !== null && lastRunSeconds < MAX_WAIT_SECONDS ? "behind" : "overdue";
}

export function summarizeWaitingJobs(work: WaitingWork[]): WaitingJobs {
  const queues = work
    .map((each) => ({ queue: each.queue, count: each.count, oldestSeconds: each.oldestSeconds, state: stateOf(each) }))
    .sort((a, b) => b.oldestSeconds - a.oldestSeconds);
  return {
    count: queues.reduce((sum, { count }) => sum + count, 0),
    oldestSeconds: queues[0]?.oldestSeconds ?? null,
    queues,
  };
}

export function checkWaitingJobs({ count, oldestSeconds, queues }: WaitingJobs): Finding {
  if (count === 0) return { status: "ok", detail: "No job is waiting." };
  const waiting = `${count} ${count === 1 ? "job is" : "jobs are"} waiting, and the oldest has waited ${oldestSeconds} s.`;
  const [overdue, behind] = ["overdue", "behind"].map((wanted) =>
    queues.flatMap(({ queue, state }) => (state === wanted ? queue : [])).join(", "),
  );
  if (overdue) {
    return {
      status: "fail",
      detail: `${waiting} Work is overdue in ${overdue}.`,
      advice:
        'Run it now with "rosterd jobs run". So that jobs run without you, do one of these: use rosterd/next, pass waitUntil to createRosterd, call listen() or runJobs(), or have a cron job request /v1/jobs/run with CRON_SECRET.',
    };
  }
  if (!behind) return { status: "ok", detail: waiting };
  return {
    status: "warn",
    detail: `${waiting} Jobs are being run, but have not caught up in ${behind}.`,
    advice:
      'If this continues, a subscriber may need more time than each run of jobs allows. Try "rosterd jobs run --max-seconds 120".',
  };
}

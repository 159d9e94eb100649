import type { WaitingJobsResponse } from "@rosterd/contracts/jobs";

export function formatAge(seconds: number): string {
  const [unit, size] = Object.entries({ d: 86_400, h: 3600, min: 60 }).find(([, size]) => seconds >= size) ?? ["s", 1];
  return `${Math.floor(seconds / size)} ${unit}`;
}

export function describeWaitingJobs({ count, oldestSeconds, queues }: WaitingJobsResponse): string {
  if (oldestSeconds === null) return "0";
  const isOverdue = queues.some(({ state }) => state === "overdue");
  return `${count}, the oldest for ${formatAge(oldestSeconds)}${isOverdue ? ' (overdue: try "rosterd jobs run")' : ""}`;
}

import { expect, it } from "vitest";
import { checkWaitingJobs, summarizeWaitingJobs } from "../../src/modules/events/domain/waiting-jobs.ts";

it.each([
  ["a job that has just been queued", { oldestSeconds: 299 }, "ok"],
  ["a job that nothing has run for five minutes", { oldestSeconds: 300 }, "fail"],
  ["a backlog that is being worked on", { oldestSeconds: 9000, lastRunSeconds: 3 }, "warn"],
  ["a backlog that is no longer worked on", { oldestSeconds: 9000, lastRunSeconds: 300 }, "fail"],
  ["a schedule that waits for a daily cron", { oldestSeconds: 86_400, isOnlyScheduled: true }, "ok"],
  ["a schedule that has waited for two days", { oldestSeconds: 172_800, isOnlyScheduled: true }, "fail"],
])("has the doctor judge %s", (_, facts, status) => {
  const work = { queue: "mail", count: 1, isOnlyScheduled: false, lastRunSeconds: null, ...facts };
  expect(checkWaitingJobs(summarizeWaitingJobs([work])).status).toBe(status);
});

import { createHash } from "node:crypto";
import { logger } from "@rosterd/kernel";
import { CronExpressionParser } from "cron-parser";
import { type Alarm, createAlarm } from "./alarm.ts";

const RETRY_MS = 10_000;

/** Calls `add` at each of the schedule's times, with an id that is the same on every instance. It asks nothing between. */
export function startSchedule(queue: string, cron: string, add: (jobId: string) => Promise<void>): Alarm {
  const next = (): number => CronExpressionParser.parse(cron, { tz: "UTC" }).next().getTime();
  let dueAt = next();

  const alarm = createAlarm(async () => {
    try {
      if (Date.now() >= dueAt) {
        await add(createHash("sha256").update(`${queue} ${dueAt}`).digest("hex").slice(0, 32));
        dueAt = next();
      }
      // At least once a minute, since timers stand still while a machine sleeps.
      alarm.set(Math.min(dueAt - Date.now(), 60_000));
    } catch (err) {
      logger.warn({ queue, err }, "jobs.error");
      alarm.set(RETRY_MS);
    }
  });
  alarm.set();
  return alarm;
}

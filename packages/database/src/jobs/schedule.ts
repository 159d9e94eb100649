import { logger } from "@rosterd/kernel";
import { CronExpressionParser } from "cron-parser";
import { type Alarm, createAlarm } from "./alarm.ts";

const RETRY_MS = 10_000;

export const lastTimeOf = (cron: string): Date => CronExpressionParser.parse(cron, { tz: "UTC" }).prev().toDate();

/** Calls `add` at each of the schedule's times from now on. It asks the database nothing between. */
export function startSchedule(queue: string, cron: string, add: (time: Date) => Promise<void>): Alarm {
  const next = (): Date => CronExpressionParser.parse(cron, { tz: "UTC" }).next().toDate();
  let due = next();

  const alarm = createAlarm(async () => {
    try {
      if (Date.now() >= due.getTime()) {
        await add(due);
        due = next();
      }
      // At least once a minute, since timers stand still while a machine sleeps.
      alarm.set(Math.min(due.getTime() - Date.now(), 60_000));
    } catch (err) {
      logger.warn({ queue, err }, "jobs.error");
      alarm.set(RETRY_MS);
    }
  });
  alarm.set();
  return alarm;
}

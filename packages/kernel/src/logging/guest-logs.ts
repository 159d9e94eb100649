import { setTimeout as sleep } from "node:timers/promises";
import { type Level, levels } from "pino";
import type { LogSettings } from "../env/kernel-settings.ts";
import { optionalDestinations, warnOfHalfAxiom } from "./configure.ts";
import { formatFor } from "./formats.ts";
import { type Destination, type InLogs, logger, loggingTo, setGuestDestinations, straightTo } from "./logger.ts";
import { setRedactedPaths } from "./redact.ts";
import { type OnError, trackerDestination } from "./report.ts";

const FLUSH_TIMEOUT_MS = 2000;

/** As much of a pino logger as is used. */
export interface HostLogger extends Record<Level, (fields: object, message?: string) => void> {
  level: string;
  bindings?(): object;
}

export interface GuestLogs {
  inLogs: InLogs;
  close(): Promise<void>;
}

const rank = (level: string): number => levels.values[level] ?? Number.POSITIVE_INFINITY;

/** The line is redacted already. The host adds the fields that say when and where. */
function toHost(host: HostLogger): Destination {
  const taken = Object.keys(host.bindings?.() ?? {});
  return {
    flush: async () => {},
    write(line, level) {
      const { level: _level, time: _time, pid: _pid, hostname: _hostname, msg, ...fields } = JSON.parse(line);
      const apart = Object.entries(fields).map(([key, value]) => [taken.includes(key) ? `_${key}` : key, value]);
      host[level](Object.fromEntries(apart), msg);
    },
  };
}

/** The logs of one of perhaps several instances in a process that is someone else's. */
export async function openGuestLogs(
  settings: LogSettings,
  host: HostLogger | undefined,
  onError?: OnError,
): Promise<GuestLogs> {
  const least = host?.level ?? settings.LOG_LEVEL;
  // The one logger makes every line that any of them wants.
  if (rank(least) < rank(logger.level)) logger.level = least;
  setRedactedPaths(settings.LOG_REDACT ?? [], { keepOthers: true });
  // Standard output is not gathered, so that a process which is frozen after its reply has nothing waiting.
  const first = host ? toHost(host) : straightTo("stdout", await formatFor(settings, "json"));
  let open = [first, ...(await optionalDestinations(settings)), ...(onError ? [trackerDestination(onError)] : [])];
  const flush = async (): Promise<void> => void (await Promise.all(open.map((destination) => destination.flush())));
  const write: Destination["write"] = (line, level) => {
    if (rank(level) >= rank(least)) for (const destination of open) destination.write(line, level);
  };
  const report: Destination["report"] = (error, context) => {
    for (const destination of open) destination.report?.(error, context);
  };
  const own = [{ write, flush, report }];
  setGuestDestinations(own);
  const inLogs = loggingTo(own);
  inLogs(() => warnOfHalfAxiom(settings));

  return {
    inLogs,
    async close() {
      const timeout = new AbortController();
      await Promise.race([flush(), sleep(FLUSH_TIMEOUT_MS, undefined, { signal: timeout.signal }).catch(() => {})]);
      timeout.abort();
      const others = open.slice(1);
      open = open.slice(0, 1);
      for (const destination of others) await destination.close?.();
    },
  };
}

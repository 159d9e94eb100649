import { setTimeout as sleep } from "node:timers/promises";
import { type Level, levels } from "pino";
import type { LogSettings } from "../env/kernel-settings.ts";
import { optionalDestinations, prettifier, warnOfHalfAxiom } from "./configure.ts";
import { type Destination, type InLogs, logger, loggingTo, setGuestDestinations, straightTo } from "./logger.ts";
import { setRedactedPaths } from "./redact.ts";

const FLUSH_TIMEOUT_MS = 2000;

/** As much of a pino logger as is used. */
export interface HostLogger extends Record<Level, (fields: object, message?: string) => void> {
  level: string;
}

export interface GuestLogs {
  inLogs: InLogs;
  close(): Promise<void>;
}

const rank = (level: string): number => levels.values[level] ?? Number.POSITIVE_INFINITY;

/** The line is redacted already. The host adds the fields that say when and where. */
function toHost(host: HostLogger): Destination {
  return {
    flush: async () => {},
    write(line, level) {
      const { level: _level, time: _time, pid: _pid, hostname: _hostname, msg, ...fields } = JSON.parse(line);
      host[level](fields, msg);
    },
  };
}

// Not gathered, so that a process which is frozen after its reply has nothing waiting.
async function toStdout({ LOG_FORMAT }: LogSettings): Promise<Destination> {
  const stdout = straightTo("stdout");
  if (LOG_FORMAT !== "pretty") return stdout;
  const pretty = await prettifier();
  return { ...stdout, write: (line, level) => stdout.write(pretty(line), level) };
}

/** The logs of one of perhaps several instances in a process that is someone else's. */
export async function openGuestLogs(settings: LogSettings, host: HostLogger | undefined): Promise<GuestLogs> {
  const least = host?.level ?? settings.LOG_LEVEL;
  // The one logger makes every line that any of them wants.
  if (rank(least) < rank(logger.level)) logger.level = least;
  setRedactedPaths(settings.LOG_REDACT ?? [], { keepOthers: true });
  let open = [host ? toHost(host) : await toStdout(settings), ...(await optionalDestinations(settings))];
  const flush = async (): Promise<void> => void (await Promise.all(open.map((destination) => destination.flush())));
  const write: Destination["write"] = (line, level) => {
    if (rank(level) >= rank(least)) for (const destination of open) destination.write(line, level);
  };
  const own = [{ write, flush }];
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

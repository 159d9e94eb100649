import { meter } from "../telemetry/metrics.ts";
import { type Destination, logger } from "./logger.ts";
import { describeError } from "./serialize-error.ts";

const MAX_BACKLOG_CHARS = 4 * 1024 * 1024;
const WARN_AGAIN_MS = 10 * 60_000;

export interface BufferedDestinationOptions {
  name: string;
  delayMs: number;
  /** Never called while an earlier call is unsettled. A rejection drops the lines. */
  send(lines: string[]): Promise<void>;
  onDrop?: DropReporter;
}

export type DropReporter = (count: number, cause: unknown) => void;

/** Counts lost lines and warns once per outage. */
export function createDropReporter(destination: string): DropReporter {
  const dropped = meter().createCounter("rosterd.log.dropped_lines", { description: "Log lines a destination lost" });
  dropped.add(0, { destination });
  let lastDropAt = Number.NEGATIVE_INFINITY;
  return (count, cause) => {
    dropped.add(count, { destination });
    const isNewOutage = Date.now() - lastDropAt > WARN_AGAIN_MS;
    lastDropAt = Date.now();
    if (isNewOutage)
      queueMicrotask(() => logger.warn({ destination, cause: describeError(cause) }, "log.lines.dropped"));
  };
}

/** What keeps a slow or broken destination from harming the service: writes never wait, and the backlog is bounded. */
export function createBufferedDestination(options: BufferedDestinationOptions): Destination {
  const { name, delayMs, send, onDrop = createDropReporter(name) } = options;
  let backlog: string[] = [];
  let chars = 0;
  let scheduled = false;
  let sending: Promise<void> = Promise.resolve();

  function flush(): Promise<void> {
    sending = sending.then(async () => {
      const lines = backlog;
      backlog = [];
      chars = 0;
      scheduled = false;
      if (lines.length > 0) await send(lines).catch((error: unknown) => onDrop(lines.length, error));
    });
    return sending;
  }

  return {
    flush,
    write(line) {
      if (chars > MAX_BACKLOG_CHARS) return onDrop(1, "The destination is too slow");
      backlog.push(line);
      chars += line.length;
      if (!scheduled) setTimeout(flush, delayMs).unref();
      scheduled = true;
    },
  };
}

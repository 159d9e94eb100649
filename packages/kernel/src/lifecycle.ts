import { setTimeout as sleep } from "node:timers/promises";
import { loadDotenv } from "./env/dotenv.ts";
import { StartupError } from "./errors.ts";
import { keepHeapSmall } from "./heap.ts";
import { gcpFormat } from "./logging/formats.ts";
import { flushLogs, logger, setDestinations, setIdentity, straightTo } from "./logging/logger.ts";
import { reportError } from "./logging/report.ts";
import { withSpan } from "./telemetry/spans.ts";
import { startTelemetry } from "./telemetry/start.ts";

const FLUSH_TIMEOUT_MS = 2000;
const MIN_FLUSH_MS = 200;

export interface Lifecycle {
  shutdownTimeoutMs: number;
  /** Aborts when the process is told to stop, which may be during start-up. */
  stopping: AbortSignal;
  /** Each resource registers its clean-up as it opens. They run last in, first out. */
  onShutdown(close: () => Promise<unknown>): void;
}

/** For the lines that come before the settings are valid, such as the one which says that they are not. */
function logEarly(name: string, version: string): void {
  const { OTEL_SERVICE_NAME, NODE_ENV, LOG_FORMAT, GOOGLE_CLOUD_PROJECT } = process.env;
  setIdentity({ service: OTEL_SERVICE_NAME || name, version, env: NODE_ENV || "development" });
  if (LOG_FORMAT === "gcp") setDestinations([straightTo("stdout", gcpFormat(GOOGLE_CLOUD_PROJECT))]);
}

/** Owns the process: telemetry first, then `start`, then signals, crashes and the exit code. */
export async function runService(
  name: string,
  start: (lifecycle: Lifecycle) => Promise<void>,
  version = "unknown",
): Promise<void> {
  keepHeapSmall();
  const closers: (() => Promise<unknown>)[] = [];
  const stopping = new AbortController();
  const lifecycle: Lifecycle = {
    shutdownTimeoutMs: 10_000,
    stopping: stopping.signal,
    onShutdown: (close) => void closers.unshift(close),
  };
  let stopTelemetry = async (): Promise<void> => {};
  let exitCode = 0;

  async function exit(withinMs: number): Promise<never> {
    const flushed = Promise.allSettled([flushLogs(), stopTelemetry()]).then(flushLogs);
    await Promise.race([flushed, sleep(Math.max(MIN_FLUSH_MS, Math.min(withinMs, FLUSH_TIMEOUT_MS)))]);
    process.exit(exitCode);
  }

  async function closeAll(): Promise<void> {
    for (const close of closers) {
      await close().catch((err: unknown) => {
        exitCode = 1;
        logger.error({ err }, "service.shutdown.failed");
      });
    }
  }

  async function stop(signal: string): Promise<void> {
    // A terminal sends SIGINT to npm and to us, and npm passes its copy on.
    if (stopping.signal.aborted) return;
    stopping.abort();
    const deadline = Date.now() + lifecycle.shutdownTimeoutMs;
    const shutdown = async (): Promise<void> => {
      logger.info({ signal }, "service.stopping");
      const closed = started.then(closeAll).then(() => true);
      if (await Promise.race([closed, sleep(lifecycle.shutdownTimeoutMs, false)])) logger.info("service.stopped");
      else {
        exitCode = 1;
        logger.error({ timeoutMs: lifecycle.shutdownTimeoutMs }, "service.shutdown.timeout");
      }
    };
    await withSpan("service.shutdown", shutdown, { from: {} });
    await exit(deadline - Date.now());
  }

  // After a crash the process's state is unknown, so only logs and reports are flushed. Nothing acknowledged is at stake.
  function crash(err: unknown): void {
    exitCode = 1;
    logger.fatal({ err }, "service.crashed");
    reportError(err, { source: "crash" });
    void exit(FLUSH_TIMEOUT_MS);
  }

  async function startUp(): Promise<void> {
    try {
      // The OTEL_* variables may be in .env, but a problem with .env is to be logged inside a span.
      try {
        loadDotenv();
      } finally {
        logEarly(name, version);
        stopTelemetry = await startTelemetry(name);
      }
      await withSpan("service.start", () => start(lifecycle));
    } catch (err) {
      exitCode = 1;
      if (logger.level === "silent") logger.level = "fatal";
      if (err instanceof StartupError) logger.fatal(err.message);
      else {
        logger.fatal({ err }, "service.start.failed");
        reportError(err, { source: "crash" });
      }
      await Promise.race([closeAll(), sleep(lifecycle.shutdownTimeoutMs)]);
      await exit(FLUSH_TIMEOUT_MS);
    }
  }

  process.on("SIGTERM", stop).on("SIGINT", stop).on("uncaughtException", crash).on("unhandledRejection", crash);
  // On a terminal, SIGHUP means that it has closed. Elsewhere it is logrotate's.
  process.on("SIGHUP", process.stdout.isTTY ? stop : () => {});
  process.removeAllListeners("warning").on("warning", (err) => logger.warn({ err }, "process.warning"));
  const started = startUp();
  await started;
}

import { logs } from "@opentelemetry/api";
import type { LogSettings } from "../env/kernel-settings.ts";
import { tracedContext } from "../telemetry/context.ts";
import { isExported } from "../telemetry/exported.ts";
import { createAxiomDestination } from "./axiom-destination.ts";
import { createBufferedDestination } from "./buffered-destination.ts";
import { createFileDestination } from "./file-destination.ts";
import { type Format, formatFor } from "./formats.ts";
import { type Destination, logger, setDestinations } from "./logger.ts";
import { setRedactedPaths } from "./redact.ts";
import { type OnError, trackerDestination } from "./report.ts";

function createStdoutDestination(format: Format | undefined): Destination {
  // A closed pipe is reported to the write's callback as well; unheard, this event would end the process.
  process.stdout.on("error", () => {});
  return createBufferedDestination({
    name: "stdout",
    delayMs: 25,
    send: (lines) =>
      new Promise((resolve, reject) => {
        const text = (format ? lines.map((line) => format(line)) : lines).join("");
        process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
      }),
  });
}

/** The SDK's processor has a bounded queue of its own, and is flushed when telemetry stops. */
function createOtlpDestination(): Destination {
  const severity = { trace: 1, debug: 5, info: 9, warn: 13, error: 17, fatal: 21 };
  const otlp = logs.getLogger("rosterd");
  return {
    flush: async () => {},
    write(line, level) {
      const { msg: body, level: severityText, time: _time, ...attributes } = JSON.parse(line);
      otlp.emit({ body, severityText, severityNumber: severity[level], attributes, context: tracedContext() });
    },
  };
}

/** The files, Axiom and Sentry, as far as they are set up. `onFiles` gets the function that reopens the files. */
export async function optionalDestinations(
  settings: LogSettings,
  onFiles?: (reopen: () => void) => void,
): Promise<Destination[]> {
  const { LOG_DIR, AXIOM_LOGS_ENABLED, AXIOM_EVENTS_DATASET: dataset, AXIOM_EVENTS_TOKEN: token } = settings;
  const destinations: Destination[] = [];
  if (LOG_DIR.toLowerCase() !== "off") {
    const files = createFileDestination(LOG_DIR, {
      maxBytes: settings.LOG_FILE_MAX_BYTES,
      count: settings.LOG_FILE_COUNT,
    });
    onFiles?.(files.reopen);
    destinations.push(files);
  }
  if (AXIOM_LOGS_ENABLED && dataset && token) {
    destinations.push(await createAxiomDestination({ dataset, token, url: settings.AXIOM_URL }));
  }
  if (settings.SENTRY_DSN)
    destinations.push((await import("./sentry-destination.ts")).createSentryDestination(settings));
  return destinations;
}

export function warnOfHalfAxiom({ AXIOM_LOGS_ENABLED, AXIOM_EVENTS_DATASET, AXIOM_EVENTS_TOKEN }: LogSettings): void {
  if (AXIOM_LOGS_ENABLED && !(AXIOM_EVENTS_DATASET && AXIOM_EVENTS_TOKEN)) {
    logger.warn("Axiom logging is off: AXIOM_LOGS_ENABLED needs both AXIOM_EVENTS_DATASET and AXIOM_EVENTS_TOKEN.");
  }
}

/** Points the shared logger at its destinations. Until this runs it writes JSON to standard output. */
export async function configureLogging(settings: LogSettings, onError?: OnError): Promise<void> {
  logger.level = settings.LOG_LEVEL;
  setRedactedPaths(settings.LOG_REDACT ?? []);
  setDestinations([
    createStdoutDestination(await formatFor(settings, process.stdout.isTTY ? "pretty" : "json")),
    ...(await optionalDestinations(settings, (reopen) => process.on("SIGHUP", reopen))),
    ...(onError ? [trackerDestination(onError)] : []),
    ...(isExported("LOGS") ? [createOtlpDestination()] : []),
  ]);
  warnOfHalfAxiom(settings);
}

import { logs } from "@opentelemetry/api";
import type { LogSettings } from "../env/kernel-settings.ts";
import { tracedContext } from "../telemetry/context.ts";
import { isExported } from "../telemetry/sdk.ts";
import { createAxiomDestination } from "./axiom-destination.ts";
import { createBufferedDestination } from "./buffered-destination.ts";
import { createFileDestination } from "./file-destination.ts";
import { type Destination, logger, setDestinations } from "./logger.ts";
import { setRedactedPaths } from "./redact.ts";

async function createStdoutDestination(format: "json" | "pretty"): Promise<Destination> {
  const pretty =
    format === "pretty" &&
    (await import("pino-pretty")).prettyFactory({ singleLine: true, ignore: "pid,hostname,type" });
  // A closed pipe is reported to the write's callback as well; unheard, this event would end the process.
  process.stdout.on("error", () => {});
  return createBufferedDestination({
    name: "stdout",
    delayMs: 25,
    send: (lines) =>
      new Promise((resolve, reject) => {
        const text = (pretty ? lines.map((line) => pretty(line)) : lines).join("");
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

/** Points the shared logger at its destinations. Until this runs it writes JSON to standard output. */
export async function configureLogging(settings: LogSettings): Promise<void> {
  const { LOG_DIR, AXIOM_LOGS_ENABLED, AXIOM_EVENTS_DATASET: dataset, AXIOM_EVENTS_TOKEN: token } = settings;
  logger.level = settings.LOG_LEVEL;
  setRedactedPaths(settings.LOG_REDACT ?? []);

  const destinations = [
    await createStdoutDestination(settings.LOG_FORMAT ?? (process.stdout.isTTY ? "pretty" : "json")),
  ];
  if (LOG_DIR.toLowerCase() !== "off") {
    const rotation = { maxBytes: settings.LOG_FILE_MAX_BYTES, count: settings.LOG_FILE_COUNT };
    destinations.push(createFileDestination(LOG_DIR, rotation));
  }
  if (isExported("LOGS")) destinations.push(createOtlpDestination());
  if (AXIOM_LOGS_ENABLED && dataset && token) {
    destinations.push(await createAxiomDestination({ dataset, token, url: settings.AXIOM_URL }));
  }
  setDestinations(destinations);

  if (AXIOM_LOGS_ENABLED && !(dataset && token)) {
    logger.warn("Axiom logging is off: AXIOM_LOGS_ENABLED needs both AXIOM_EVENTS_DATASET and AXIOM_EVENTS_TOKEN.");
  }
}

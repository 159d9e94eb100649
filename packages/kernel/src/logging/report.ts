import { UnavailableError } from "../errors.ts";
import { currentRequestId, currentSpanContext } from "../telemetry/context.ts";
import { currentDestinations, type Destination, type ErrorContext, logger } from "./logger.ts";
import { scrubText } from "./redact.ts";
import { type SerializedError, serializeError } from "./serialize-error.ts";

/** The error is a copy that has passed the logs' redaction. */
export type OnError = (error: Error, context: ErrorContext) => unknown;

/** In one minute. An outage fails every request alike, and one report says all that there is to say. */
const ALLOWED = { outages: 1, others: 60 };

function rebuild({ type, message, stack, cause }: SerializedError): Error {
  return Object.assign(new Error(message, cause && { cause: rebuild(cause) }), { name: type, stack });
}

/** A tracker stands among the destinations, so that each of a host's instances has its own. It takes no lines. */
export function trackerDestination(onError: OnError): Destination {
  let minute = { since: 0, outages: 0, others: 0 };
  const sending = new Set<Promise<unknown>>();
  return {
    write() {},
    flush: async () => void (await Promise.all(sending)),
    report(error, context) {
      if (Date.now() - minute.since > 60_000) minute = { since: Date.now(), outages: 0, others: 0 };
      const kind = error instanceof UnavailableError ? "outages" : "others";
      if (++minute[kind] > ALLOWED[kind] && context.source !== "crash") return;
      const send = async (): Promise<unknown> => onError(rebuild(serializeError(error)), context);
      const sent: Promise<unknown> = send()
        .catch((err: unknown) => logger.warn({ err }, "error.report.failed"))
        .finally(() => sending.delete(sent));
      // A tracker that hangs must not fill this.
      if (sending.size < ALLOWED.others) sending.add(sent);
    },
  };
}

/** For an error that nobody expected, beside its log line. It never throws and never waits. */
export function reportError(error: unknown, about: Omit<ErrorContext, "traceId" | "spanId" | "requestId">): void {
  const { traceId, spanId } = currentSpanContext();
  const texts = Object.entries({ ...about, requestId: currentRequestId() });
  const safe = Object.fromEntries(texts.flatMap(([name, text]) => (text ? [[name, scrubText(text)]] : [])));
  for (const { report } of currentDestinations()) report?.(error, { ...safe, source: about.source, traceId, spanId });
}

import { AsyncLocalStorage } from "node:async_hooks";
import { type Level, pino } from "pino";
import { currentRequestId, currentSpanContext } from "../telemetry/context.ts";
import { redactLine } from "./redact.ts";
import { serializeError } from "./serialize-error.ts";

export interface LogFn {
  (fields: object, message?: string, ...args: unknown[]): void;
  (message: string, fields: object): void;
  (message: string, ...args: unknown[]): void;
}

export interface Logger extends Record<Level, LogFn> {
  level: string;
  child(bindings: Record<string, unknown>): Logger;
}

/** Ids and names only. */
export interface ErrorContext {
  source: "request" | "delivery" | "job" | "sync" | "crash";
  traceId: string;
  spanId: string;
  requestId?: string;
  /** The route's pattern, such as "GET /v1/users/:id". */
  route?: string;
  deliveryId?: string;
  queue?: string;
  runId?: string;
}

export interface Destination {
  write(line: string, level: Level): void;
  flush(): Promise<void>;
  close?(): Promise<void>;
  report?(error: unknown, context: ErrorContext): void;
}

export const straightTo = (stream: "stdout" | "stderr"): Destination => ({
  write: (line) => void process[stream].write(line),
  flush: () => new Promise((resolve) => process[stream].write("", () => resolve())),
});

let destinations: Destination[] = [straightTo("stdout")];

/** For a command whose standard output is its result. */
export function logToStandardError(): void {
  destinations = [straightTo("stderr")];
}

let isOwnProcess = false;

export function setDestinations(next: Destination[]): void {
  destinations = next;
  isOwnProcess = true;
}

/** In a host's process, a line that belongs to no instance goes where the newest one's do. */
export function setGuestDestinations(next: Destination[]): void {
  if (!isOwnProcess) destinations = next;
}

const scoped = new AsyncLocalStorage<Destination[]>();

export const currentDestinations = (): Destination[] => scoped.getStore() ?? destinations;

export type InLogs = <T>(work: () => T) => T;

/** The lines of `work`, and of all that it starts, go to these in place of the process's. */
export function loggingTo(own: Destination[]): InLogs {
  return (work) => scoped.run(own, work);
}

/** For a callback that a socket will call, to log where its maker does now. */
export function keepLogs(): InLogs {
  const own = scoped.getStore();
  return own ? loggingTo(own) : (work) => work();
}

/** Resolves when every line so far has been written or dropped. A hung destination never does, so race it. */
export async function flushLogs(): Promise<void> {
  await Promise.all(destinations.map((destination) => destination.flush()));
}

const OWN_FIELDS = ["level", "time", "type", "hostname", "pid", "trace_id", "span_id"];

const instance = pino(
  {
    timestamp: pino.stdTimeFunctions.isoTime,
    serializers: { err: serializeError, error: serializeError },
    formatters: { level: (level) => ({ level }), bindings: (bindings) => ({ type: "log", ...bindings }) },
    mixin() {
      const span = currentSpanContext();
      return { trace_id: span.traceId, span_id: span.spanId, requestId: currentRequestId() };
    },
    // A caller's `type` or `time` is kept under another name, so that it cannot replace the line's own.
    mixinMergeStrategy(fields, line) {
      for (const [key, value] of Object.entries(fields)) {
        (line as Record<string, unknown>)[OWN_FIELDS.includes(key) ? `_${key}` : key] = value;
      }
      return line;
    },
    hooks: {
      streamWrite: redactLine,
      logMethod(args, method) {
        const [message, fields, ...rest] = args as unknown[];
        // pino would drop the object in log.info("message", { a }).
        if (typeof message === "string" && fields && typeof fields === "object" && !/%[sdifjoO]/.test(message)) {
          Reflect.apply(method, this, [fields, message, ...rest]);
        } else method.apply(this, args);
      },
    },
  },
  {
    write(line) {
      const level = line.slice('{"level":"'.length, line.indexOf('",')) as Level;
      for (const destination of currentDestinations()) destination.write(line, level);
    },
  },
);

/** The one logger. Trace ids and the request id come from the active context, so nobody passes it around. */
export const logger = instance as unknown as Logger;

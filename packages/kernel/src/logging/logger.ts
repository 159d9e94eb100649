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

export const straightTo = (stream: "stdout" | "stderr", format = (line: string): string => line): Destination => ({
  write: (line) => void process[stream].write(format(line)),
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

export interface Identity {
  service: string;
  version: string;
  env: string;
}

let identity: Partial<Identity> = {};

export const currentIdentity = (): Partial<Identity> => identity;

/** What every line says of the process from now on. */
export function setIdentity(next: Identity): void {
  identity = next;
}

type Fields = Record<string, unknown>;

const OWN_FIELDS = new Set([
  "level",
  "time",
  "msg",
  "type",
  "hostname",
  "pid",
  "trace_id",
  "span_id",
  "service",
  "version",
  "env",
]);
const bindingsOf = new WeakMap<object, Fields>();

/** A caller's `type` or `msg` is kept under another name, so that it can neither replace the line's own nor stand beside it. */
function addTo(line: Fields, fields: object = {}): Fields {
  for (const [key, value] of Object.entries(fields)) {
    const isTaken = OWN_FIELDS.has(key) || (key === "requestId" && (currentRequestId() ?? value) !== value);
    line[isTaken ? `_${key}` : key] = value;
  }
  return line;
}

let stamp = { ms: 0, text: "" };

// A batch's lines come in the same millisecond or two.
function timestamp(): string {
  if (Date.now() !== stamp.ms) stamp = { ms: Date.now(), text: pino.stdTimeFunctions.isoTime() };
  return stamp.text;
}

const instance = pino(
  {
    timestamp,
    serializers: { err: serializeError, error: serializeError },
    formatters: { level: (level) => ({ level }), bindings: (bindings) => ({ type: "log", ...bindings }) },
    mixin(_fields, _level, from) {
      const { traceId, spanId } = currentSpanContext();
      const { service, version, env } = identity;
      return addTo(
        { service, version, env, trace_id: traceId, span_id: spanId, requestId: currentRequestId() },
        bindingsOf.get(from),
      );
    },
    mixinMergeStrategy: (fields, line) => addTo(line as Fields, fields),
    hooks: {
      streamWrite: redactLine,
      logMethod(args, method) {
        const [message, fields, ...rest] = args as unknown[];
        // pino would drop the object in log.info("message", { a }).
        if (typeof message === "string" && fields && typeof fields === "object" && !/%[sdifjoO]/.test(message)) {
          Reflect.apply(method, this, [fields, message, ...rest]);
        } else if (fields === undefined && Object(message).msg !== undefined && !(message instanceof Error)) {
          const { msg, ...others } = message as Fields;
          Reflect.apply(method, this, [others, "%s", msg]);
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

// pino would write a child's bindings as they are, and so a key twice.
const { child: plainChild } = instance;
instance.child = function (this: typeof instance, bindings: Fields, options?: object) {
  const child = plainChild.call(this, {}, { ...options, formatters: { bindings: () => ({}) } });
  bindingsOf.set(child, { ...bindingsOf.get(this), ...bindings });
  return child;
} as typeof plainChild;

/** The one logger. Trace ids and the request id come from the active context, so nobody passes it around. */
export const logger = instance as unknown as Logger;

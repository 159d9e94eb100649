import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import {
  type Context,
  context,
  createContextKey,
  ROOT_CONTEXT,
  type Span,
  type SpanContext,
  trace,
} from "@opentelemetry/api";

export const REQUEST_ID = createContextKey("request id");

// In a host that has no OpenTelemetry, its API keeps no context. Registering an SDK would shut out the host's own.
const ownContext = new AsyncLocalStorage<Context>();

export function activeContext(): Context {
  const active = context.active();
  return active === ROOT_CONTEXT ? (ownContext.getStore() ?? active) : active;
}

export function inContext<T>(wanted: Context, work: () => T): T {
  return context.with(wanted, () => (context.active() === wanted ? work() : ownContext.run(wanted, work)));
}

/** A span that has ids, and records nothing. */
export function bareSpan(parent?: SpanContext): Span {
  const random = (): string => randomUUID().replaceAll("-", "");
  return trace.wrapSpanContext({
    traceId: parent?.traceId ?? random(),
    spanId: random().slice(16),
    traceFlags: parent?.traceFlags ?? 0,
  });
}

let processSpan = bareSpan();

/** The span for lines that belong to nothing narrower, such as a driver's error event. */
export function setProcessSpan(span: Span): void {
  processSpan = span;
}

export const activeSpan = (): Span | undefined => trace.getSpan(activeContext());

export function tracedContext(): Context {
  return activeSpan() ? activeContext() : trace.setSpan(activeContext(), processSpan);
}

export function currentSpanContext(): SpanContext {
  return (activeSpan() ?? processSpan).spanContext();
}

export function currentTraceId(): string {
  return currentSpanContext().traceId;
}

export function currentRequestId(): string | undefined {
  return activeContext().getValue(REQUEST_ID) as string | undefined;
}

import { type Context, context, createContextKey, type Span, type SpanContext, trace } from "@opentelemetry/api";

export const REQUEST_ID = createContextKey("request id");

let processSpan: Span | undefined;

/** The span for lines that belong to nothing narrower, such as a driver's error event. */
export function setProcessSpan(span: Span): void {
  processSpan = span;
}

export function tracedContext(): Context {
  const active = context.active();
  return trace.getSpan(active) || !processSpan ? active : trace.setSpan(active, processSpan);
}

export function currentSpanContext(): SpanContext | undefined {
  return (trace.getActiveSpan() ?? processSpan)?.spanContext();
}

export function currentTraceId(): string | null {
  return currentSpanContext()?.traceId ?? null;
}

export function currentRequestId(): string | undefined {
  return context.active().getValue(REQUEST_ID) as string | undefined;
}

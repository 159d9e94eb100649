import {
  type Context,
  isSpanContextValid,
  propagation,
  ROOT_CONTEXT,
  type Span,
  type SpanOptions,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { serializeError } from "../logging/serialize-error.ts";
import { activeContext, activeSpan, bareSpan, inContext } from "./context.ts";

export const tracer = trace.getTracer("rosterd");

/** W3C trace headers, for work that goes on in another process or at a later time. */
export type TraceCarrier = Record<string, string>;

export function captureTrace(): TraceCarrier {
  const carrier: TraceCarrier = {};
  // The span alone: baggage is a caller's free text, and the carrier gets stored.
  const span = activeSpan();
  if (!span) return carrier;
  propagation.inject(trace.setSpan(ROOT_CONTEXT, span), carrier);
  const { traceId, spanId, traceFlags } = span.spanContext();
  carrier.traceparent ??= `00-${traceId}-${spanId}-0${traceFlags & 1}`;
  return carrier;
}

/** The context that these headers continue. With no SDK there is no propagator, so `traceparent` is read here too. */
export function continued(carrier: Record<string, unknown>): Context {
  const found = propagation.extract(ROOT_CONTEXT, carrier);
  if (!carrier.traceparent || propagation.fields().length > 0) return found;
  const [, traceId = "", spanId = "", flags = ""] =
    /^00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})$/.exec(String(carrier.traceparent)) ?? [];
  const parent = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true };
  return isSpanContextValid(parent) ? trace.setSpanContext(found, parent) : found;
}

/** With no SDK, the API hands back the parent's ids or none. Log lines need real ones all the same. */
export function startSpan(name: string, options: SpanOptions | undefined, parent: Context): Span {
  const span = tracer.startSpan(name, options, parent);
  const [own, inherited] = [span.spanContext(), trace.getSpanContext(parent)];
  return own !== inherited && isSpanContextValid(own)
    ? span
    : bareSpan(inherited && isSpanContextValid(inherited) ? inherited : undefined);
}

export function recordFailure(span: Span, error: unknown): void {
  if (!span.isRecording()) return;
  const { type, message, stack } = serializeError(error);
  span.recordException({ name: type, message, stack });
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}

export interface WithSpanOptions extends SpanOptions {
  /** Leave the active context, request id included, for this trace. An empty carrier starts a new one. */
  from?: TraceCarrier;
}

async function inNewSpan<T>(name: string, work: () => Promise<T>, options?: WithSpanOptions): Promise<T> {
  const parent = options?.from ? continued(options.from) : activeContext();
  const span = startSpan(name, options, parent);
  try {
    return await inContext(trace.setSpan(parent, span), work);
  } catch (error) {
    recordFailure(span, error);
    throw error;
  } finally {
    span.end();
  }
}

/** Runs `work` in a span that records its failure. Under a parent that is not recorded, it makes do with that one. */
export function withSpan<T>(name: string, work: () => Promise<T>, options?: WithSpanOptions): Promise<T> {
  return !options && activeSpan()?.isRecording() === false ? work() : inNewSpan(name, work, options);
}

import {
  context,
  propagation,
  ROOT_CONTEXT,
  type Span,
  type SpanOptions,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { serializeError } from "../logging/serialize-error.ts";

export const tracer = trace.getTracer("rosterd");

/** W3C trace headers, for work that goes on in another process or at a later time. */
export type TraceCarrier = Record<string, string>;

export function captureTrace(): TraceCarrier {
  const carrier: TraceCarrier = {};
  // The span alone: baggage is a caller's free text, and the carrier gets stored.
  const span = trace.getActiveSpan();
  if (span) propagation.inject(trace.setSpan(ROOT_CONTEXT, span), carrier);
  return carrier;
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
  const parent = options?.from ? propagation.extract(ROOT_CONTEXT, options.from) : context.active();
  const span = tracer.startSpan(name, options, parent);
  try {
    return await context.with(trace.setSpan(parent, span), work);
  } catch (error) {
    recordFailure(span, error);
    throw error;
  } finally {
    span.end();
  }
}

/** Runs `work` in a span that records its failure. Under a parent that is not recorded, it makes do with that one. */
export function withSpan<T>(name: string, work: () => Promise<T>, options?: WithSpanOptions): Promise<T> {
  return !options && trace.getActiveSpan()?.isRecording() === false ? work() : inNewSpan(name, work, options);
}

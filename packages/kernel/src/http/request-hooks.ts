import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { type Attributes, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { LogSettings } from "../env/kernel-settings.ts";
import { type InLogs, logger } from "../logging/logger.ts";
import { scrubText } from "../logging/redact.ts";
import { inContext, REQUEST_ID } from "../telemetry/context.ts";
import { meter } from "../telemetry/metrics.ts";
import { continued, startSpan } from "../telemetry/spans.ts";

/** nginx's status for a client that left before the answer. It is logged and counted, never sent. */
const CLIENT_CLOSED = 499;

const METHODS = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "CONNECT"]);

/** By OpenTelemetry's HTTP conventions. An unmatched URL and a forwarded scheme are free text, so neither is a label. */
function labelsOf(method: string, scheme: string, route: string | undefined, status: number): Attributes {
  const labels: Attributes = { "http.request.method": METHODS.has(method) ? method : "_OTHER" };
  if (route) labels["http.route"] = route;
  labels["http.response.status_code"] = status;
  labels["url.scheme"] = scheme === "https" ? "https" : "http";
  if (status >= 500) labels["error.type"] = String(status);
  return labels;
}

export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[\x20-\x7e]{1,128}$/.test(given) ? given : randomUUID();
}

const withoutQuery = (url: string): string => url.replace(/[?#].*/s, "");

export function pathOf(request: FastifyRequest): string {
  return request.routeOptions.url ?? withoutQuery(request.url);
}

const lineFields = new WeakMap<FastifyRequest, object>();

/** Adds fields to the request's `http.request.completed` line. */
export function addToRequestLine(request: FastifyRequest, fields: object): void {
  lineFields.set(request, { ...lineFields.get(request), ...fields });
}

/** Calls back once the reply has left, or the client has, even if that was before this call. */
export function onEnd({ raw }: FastifyReply, listener: () => void): void {
  if (raw.closed || raw.destroyed) listener();
  else raw.on("close", listener);
}

/** Runs `next` inside the request's span, and logs and measures the request when it ends, however it ends. */
export type ObserveRequest = (request: FastifyRequest, reply: FastifyReply, next: () => void) => void;

export function createRequestObserver(settings: LogSettings, inLogs: InLogs): ObserveRequest {
  const { LOG_SKIP_PATHS: skipped, LOG_SAMPLE_RATE: sampleRate, LOG_SLOW_REQUEST_MS: slowMs } = settings;
  const duration = meter().createHistogram("http.server.request.duration", {
    unit: "s",
    description: "Duration of HTTP requests",
    advice: { explicitBucketBoundaries: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10] },
  });

  function log(request: FastifyRequest, path: string, status: number, elapsedMs: number): void {
    const durationMs = Math.round(elapsedMs * 100) / 100;
    const aborted = status === CLIENT_CLOSED || undefined;
    const line = { method: request.method, path, status, durationMs, aborted, ...lineFields.get(request) };
    if (status >= 400) logger[status >= 500 ? "error" : "warn"](line, "http.request.completed");
    else if (!skipped?.includes(path) && Math.random() < sampleRate) logger.info(line, "http.request.completed");
    if (slowMs > 0 && durationMs > slowMs && !request.routeOptions.config.waits) logger.warn(line, "http.request.slow");
  }

  return (request, reply, next) => {
    const startedAt = performance.now();
    const { method, id, protocol } = request;
    const route = request.routeOptions.url;
    reply.header("x-request-id", id);
    if (settings.LOG_CLIENT_DETAILS)
      addToRequestLine(request, { ip: request.ip, userAgent: request.headers["user-agent"] });

    const parent = continued(request.headers);
    const span = startSpan(
      `${METHODS.has(method) ? method : "HTTP"}${route ? ` ${route}` : ""}`,
      { kind: SpanKind.SERVER },
      parent,
    );
    const active = trace.setSpan(parent, span).setValue(REQUEST_ID, id);

    onEnd(reply, () => {
      const elapsedMs = performance.now() - startedAt;
      const status = reply.raw.writableEnded ? reply.statusCode : CLIENT_CLOSED;
      const labels = labelsOf(method, protocol, route, status);
      if (method !== "OPTIONS") {
        duration.record(elapsedMs / 1000, labels);
        inContext(active, () => inLogs(() => log(request, route ?? pathOf(request), status, elapsedMs)));
      }
      if (span.isRecording()) {
        span.setAttributes({
          ...labels,
          "url.path": scrubText(withoutQuery(request.url)),
          "request.id": scrubText(id),
        });
        if (!METHODS.has(method)) span.setAttribute("http.request.method_original", method);
        if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
      }
      span.end();
    });
    inContext(active, () => inLogs(next));
  };
}

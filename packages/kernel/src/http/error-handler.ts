import { randomUUID } from "node:crypto";
import { STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import {
  AppError,
  BadRequestError,
  type ErrorCode,
  type ErrorDetail,
  MethodNotAllowedError,
  NotFoundError,
  TooLargeError,
  UnsupportedMediaTypeError,
  ValidationError,
} from "../errors.ts";
import { logger } from "../logging/logger.ts";
import { reportError } from "../logging/report.ts";
import { activeSpan, currentTraceId } from "../telemetry/context.ts";
import { recordFailure } from "../telemetry/spans.ts";
import { pathOf } from "./request-hooks.ts";

const STATUS: Record<ErrorCode, number> = {
  bad_request: 400,
  validation: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  request_timeout: 408,
  conflict: 409,
  gone: 410,
  too_large: 413,
  unsupported_media_type: 415,
  rate_limited: 429,
  unavailable: 503,
};

function validationDetails({ validation = [], validationContext = "body" }: FastifyError): ErrorDetail[] {
  return validation.map(({ instancePath, params, message = "is invalid" }) => {
    const path = [...instancePath.split("/"), params.missingProperty].filter(Boolean).join(".") || validationContext;
    if (params.missingProperty) return { path, message: "is required" };
    const allowed = params.allowedValues;
    return { path, message: Array.isArray(allowed) ? `must be one of ${allowed.join(", ")}` : message };
  });
}

/** Fastify's own refusals become the kernel's, whose messages quote nothing that the caller sent. */
function translate(thrown: unknown, request: FastifyRequest): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const error = thrown as FastifyError;
  if (error.validation) return new ValidationError(validationDetails(error));
  if (error.code === "ECONNRESET" && request.raw.errored === error) return new BadRequestError("The client left");
  switch (error.code) {
    case "FST_ERR_BAD_URL":
      return new BadRequestError("Malformed URL");
    case "FST_ERR_MAX_PARAM_LENGTH":
      return new NotFoundError("Route");
    case "FST_ERR_CTP_INVALID_JSON_BODY":
    case "FST_ERR_CTP_INVALID_CONTENT_LENGTH":
      return new BadRequestError("The body is not valid JSON");
    case "FST_ERR_CTP_BODY_TOO_LARGE":
      return new TooLargeError("Request body is too large");
    case "FST_ERR_CTP_INVALID_MEDIA_TYPE":
      return new UnsupportedMediaTypeError("Unsupported media type");
    default:
      return error;
  }
}

function statusOf(error: unknown): number {
  if (error instanceof AppError) return STATUS[error.code];
  const { statusCode, status = statusCode } = Object(error);
  return [statusCode, status].find((value) => Number.isInteger(value) && value >= 400 && value <= 599) ?? 500;
}

export function handleError(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const err = translate(thrown, request);
  const known = err instanceof AppError ? err : undefined;
  const statusCode = statusOf(err);
  const title = STATUS_CODES[statusCode] ?? "Error";
  const message = statusCode >= 500 ? "Internal server error" : String(Object(err).message ?? title);
  const details = err instanceof ValidationError ? err.details : undefined;

  const line = { method: request.method, path: pathOf(request), statusCode, reason: known?.reason, err: err ?? null };
  logger[known && statusCode < 500 ? "warn" : "error"](line, "http.request.error");
  const span = activeSpan();
  if (span && statusCode >= 500) recordFailure(span, err);
  // A deploy turns requests away as a matter of course.
  if (statusCode >= 500 && known?.reason !== "shutting_down")
    reportError(err, { source: "request", route: `${request.method} ${request.routeOptions.url ?? ""}` });
  if (reply.sent) return;

  reply.code(statusCode);
  if (known && "retryAfterSeconds" in known) reply.header("retry-after", known.retryAfterSeconds);
  if (err instanceof MethodNotAllowedError) reply.header("allow", err.allowed.join(", "));
  if (statusCode === 401) reply.header("www-authenticate", 'Bearer realm="api"');
  // Otherwise Node would read the rest of a refused upload to keep the connection.
  if (!request.raw.complete && hasBody(request)) reply.header("connection", "close");

  // Serialized here, so that no route's response schema can reshape an error.
  if (request.headers.accept?.includes("application/problem+json")) {
    const code = known?.code ?? (statusCode >= 500 ? "internal" : "bad_request");
    const traceId = currentTraceId();
    const problem = { type: "about:blank", title, status: statusCode, detail: message, code, traceId, details };
    reply.type("application/problem+json; charset=utf-8").send(JSON.stringify(problem));
  } else reply.type("application/json; charset=utf-8").send(JSON.stringify({ message, details }));
}

export function hasBody({ headers }: FastifyRequest): boolean {
  return Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
}

/** For bytes that never became a request: broken HTTP, or headers that are too large or too slow. */
export function handleClientError({ code }: NodeJS.ErrnoException, socket: Socket): void {
  if (code !== "ECONNRESET" && socket.writable) {
    const statusCode = { ERR_HTTP_REQUEST_TIMEOUT: 408, HPE_HEADER_OVERFLOW: 431 }[code ?? ""] ?? 400;
    const requestId = randomUUID();
    const body = JSON.stringify({ message: STATUS_CODES[statusCode] });
    logger.warn({ requestId, statusCode, reason: code }, "http.connection.refused");
    socket.write(
      `HTTP/1.1 ${statusCode} ${STATUS_CODES[statusCode]}\r\nconnection: close\r\nx-request-id: ${requestId}\r\n` +
        `content-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
  }
  socket.destroy();
}

export interface ErrorDetail {
  path: string;
  message: string;
}

export interface AppErrorOptions extends ErrorOptions {
  /** For the log line only: a short, fixed word for why. The caller never sees it. */
  reason?: string;
}

/** A failure that the code foresaw. It knows a code; the HTTP layer knows what that means on the wire. */
export abstract class AppError extends Error {
  abstract readonly code: ErrorCode;
  readonly reason: string | undefined;

  constructor(message: string, options?: AppErrorOptions) {
    super(message, options);
    this.name = new.target.name;
    this.reason = options?.reason;
  }
}

export type ErrorCode =
  | "bad_request"
  | "validation"
  | "unauthorized"
  | "forbidden"
  | "not_found"
  | "method_not_allowed"
  | "request_timeout"
  | "conflict"
  | "gone"
  | "too_large"
  | "unsupported_media_type"
  | "rate_limited"
  | "unavailable";

export class BadRequestError extends AppError {
  readonly code = "bad_request";
}

export class ValidationError extends AppError {
  readonly code = "validation";
  readonly details: ErrorDetail[];

  constructor(details: ErrorDetail[]) {
    super(`Invalid request: ${details.map(({ path, message }) => `${path} ${message}`).join("; ")}`);
    this.details = details;
  }
}

export class UnauthorizedError extends AppError {
  readonly code = "unauthorized";
}

export class ForbiddenError extends AppError {
  readonly code = "forbidden";
}

export class NotFoundError extends AppError {
  readonly code = "not_found";

  // The id stays out of the message: callers choose it, and messages are logged.
  constructor(what: string, options?: AppErrorOptions) {
    super(`${what} not found`, options);
  }
}

export class MethodNotAllowedError extends AppError {
  readonly code = "method_not_allowed";
  readonly allowed: string[];

  constructor(allowed: string[]) {
    super(`This route takes ${allowed.join(", ")} only`);
    this.allowed = allowed;
  }
}

export class RequestTimeoutError extends AppError {
  readonly code = "request_timeout";
}

export class ConflictError extends AppError {
  readonly code = "conflict";
}

export class GoneError extends AppError {
  readonly code = "gone";
}

export class TooLargeError extends AppError {
  readonly code = "too_large";
}

export class UnsupportedMediaTypeError extends AppError {
  readonly code = "unsupported_media_type";
}

export class RateLimitedError extends AppError {
  readonly code = "rate_limited";
  readonly retryAfterSeconds: number;

  constructor(retryAfterSeconds: number, options?: AppErrorOptions) {
    super("Too many requests", options);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** Something the service depends on is away or overloaded. The same call may succeed later. */
export class UnavailableError extends AppError {
  readonly code = "unavailable";
  readonly retryAfterSeconds = 5;
}

/** A reason not to start that the operator can mend. It is shown as one sentence, with no stack. */
export class StartupError extends Error {}

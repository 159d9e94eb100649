import { scrubText } from "./redact.ts";

export interface SerializedError {
  type: string;
  message: string;
  code?: string | number;
  stack?: string;
  cause?: SerializedError;
  errors?: SerializedError[];
}

/** Keeps the named fields only: the others (a row in `detail`, a request in `config`) are where data leaks. */
export function serializeError(error: unknown, depth = 0): SerializedError {
  if (typeof error !== "object" || error === null) return { type: typeof error, message: scrubText(String(error)) };
  const { message, code, stack, cause, errors, routine } = error as Record<string, unknown>;
  const raw = typeof message === "string" ? message : "";
  // PostgreSQL ends a conversion error with the value that it could not convert.
  const shown = routine ? raw.replace(/: ".*"$/s, ': "[redacted]"') : raw;
  const nested = (inner: unknown): SerializedError => serializeError(inner, depth + 1);
  return {
    type: error.constructor?.name ?? "Object",
    message: scrubText(shown),
    code: typeof code === "string" || typeof code === "number" ? code : undefined,
    stack: typeof stack === "string" ? scrubText(stack.replace(raw, () => shown)) : undefined,
    cause: cause !== undefined && depth < 8 ? nested(cause) : undefined,
    errors: Array.isArray(errors) && depth < 2 ? errors.slice(0, 8).map(nested) : undefined,
  };
}

/** A message that is safe to store or show to an operator. */
export function describeError(error: unknown): string {
  const { message, code, type, cause } = serializeError(error);
  const own = message || String(code ?? type);
  const inner = cause?.message || cause?.code;
  return (inner ? `${own}: ${inner}` : own).slice(0, 1000).toWellFormed().replaceAll("\0", "\uFFFD");
}

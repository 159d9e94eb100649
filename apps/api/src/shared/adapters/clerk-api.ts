import { setTimeout as sleep } from "node:timers/promises";
import { describeError, logger } from "@rosterd/kernel";
import type { ReadSnapshot } from "#mirror/domain/read-snapshot.ts";
import type { Sighting, Snapshot } from "#mirror/domain/versions.ts";

const WINDOW_MS = 10_000;
const TIMEOUT_MS = 15_000;
const MAX_FAILURES = 7;
const MAX_THROTTLES = 30;
const MAX_RETRY_AFTER_MS = 15 * 60_000;

export class ClerkApiError extends Error {
  /** Undefined when there was no answer. */
  readonly status: number | undefined;
  readonly retryAfterMs: number | undefined;
  /** Clerk's own, such as "billing_not_enabled". */
  readonly code: string | undefined;

  constructor(message: string, status?: number, retryAfterMs?: number, code?: string) {
    super(message);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
    this.code = code;
  }
}

/** Clerk says no to this request, as it does for a feature that is switched off. It is not the key or the pace. */
export function isRefusal(error: unknown): error is ClerkApiError {
  const status = (error instanceof ClerkApiError && error.status) || 0;
  return status >= 400 && status < 500 && status !== 401 && status !== 429;
}

export interface ClerkReply {
  body: unknown;
  /** Clerk's clock, from the Date header. */
  date: string | null;
  /** When the request was made. */
  sighting: Sighting;
  /** Reads a record from this reply, dated when the request was made. Undefined if it has no id. */
  read<Profile>(reader: ReadSnapshot<Profile>, data: unknown): Snapshot<Profile> | undefined;
}

/** `path` is what follows /v1. Both throw a ClerkApiError for any answer but a 2xx. */
export interface ClerkApi {
  /** One attempt, for a caller that is keeping someone waiting. */
  getOnce(path: string, timeoutMs: number): Promise<ClerkReply>;
  /** Paced and retried, for background work. */
  get(path: string, signal: AbortSignal): Promise<ClerkReply>;
  /** Says which Clerk instance the secret key belongs to. Every snapshot that is read from then on carries that id. */
  setInstanceId(id: string): void;
}

// Not the SDK's client, which makes two requests a page, does not retry a 429 and reshapes the JSON.
export function createClerkApi(options: { url: string; secretKey: string; requestsPerWindow?: number }): ClerkApi {
  // Clerk allows 1,000 and 100, and the team's own application shares them.
  const { secretKey, requestsPerWindow = secretKey.startsWith("sk_live_") ? 400 : 40 } = options;
  const base = `${options.url.replace(/\/v1$/, "")}/v1`;
  const headers = { authorization: `Bearer ${secretKey}`, "clerk-api-version": "2026-05-12" };
  const recentStarts: number[] = [];
  let instanceId: string | undefined;

  async function attempt(path: string, timeoutMs: number, signal?: AbortSignal): Promise<ClerkReply> {
    const sighting = { timestampMs: Date.now(), id: "api", instanceId };
    const what = `GET /v1${path.replace(/\?.*/, "")}`;
    const request = new AbortController();
    const abort = (): void => request.abort(new Error(`no answer within ${timeoutMs} ms`));
    const timer = setTimeout(abort, timeoutMs);
    signal?.addEventListener("abort", abort);
    try {
      const response = await fetch(base + path, { headers, signal: request.signal, redirect: "manual" });
      const { status } = response;
      const text = await response.text();
      if (status === 401) throw new ClerkApiError("Clerk refused CLERK_SECRET_KEY (401): check the key", status);
      if (!response.ok) {
        const retryAfterMs = Number(response.headers.get("retry-after")) * 1000 || undefined;
        throw new ClerkApiError(
          `Clerk answered ${status} to ${what}`,
          status,
          retryAfterMs,
          /"code":\s*"(\w+)"/.exec(text)?.[1],
        );
      }
      return {
        body: JSON.parse(text),
        date: response.headers.get("date"),
        sighting,
        read(reader, data) {
          const snapshot = reader(data, sighting);
          if (snapshot?.metadataCut) logger.warn({ subjectId: snapshot.id }, "mirror.metadata.cut");
          return snapshot;
        },
      };
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof ClerkApiError) throw error;
      // A JSON error would quote the reply.
      const why = error instanceof SyntaxError ? "the reply is not JSON" : describeError(error);
      throw new ClerkApiError(`${what} to Clerk failed: ${why}`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }

  async function takeTurn(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (requestsPerWindow === 0) return;
    // A turn is taken only once the wait is over, so that a wait which is cut short uses none up.
    while (recentStarts.length >= requestsPerWindow) {
      const waitMs = (recentStarts[0] ?? 0) + WINDOW_MS - performance.now();
      if (waitMs > 0) await sleep(waitMs, undefined, { signal });
      else recentStarts.shift();
    }
    recentStarts.push(performance.now());
  }

  return {
    getOnce: attempt,
    setInstanceId(id) {
      instanceId = id;
    },
    async get(path, signal) {
      for (let failures = 0, throttles = 0; ; ) {
        await takeTurn(signal);
        try {
          return await attempt(path, TIMEOUT_MS, signal);
        } catch (error) {
          if (!(error instanceof ClerkApiError)) throw error;
          const { status = 500, retryAfterMs } = error;
          const again = status === 429 ? ++throttles < MAX_THROTTLES : status >= 500 && ++failures < MAX_FAILURES;
          if (!again || (retryAfterMs ?? 0) > MAX_RETRY_AFTER_MS) throw error;
          const waitMs =
            retryAfterMs ?? (status === 429 ? 1000 : Math.round(125 * 2 ** failures * (1 + Math.random() / 2)));
          logger.warn({ problem: error.message, waitMs }, "clerk.request.retrying");
          await sleep(waitMs, undefined, { signal });
        }
      }
    },
  };
}

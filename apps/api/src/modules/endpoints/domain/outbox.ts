/** Which of an endpoint's changes go next, and what follows from an answer. Times are in milliseconds. */
import { type Backoff, backoffSeconds } from "@rosterd/database/backoff";
import type { PlacedChange } from "#shared/domain/events.ts";

/** A change that an endpoint has yet to take. */
export interface Message extends PlacedChange {
  attempts: number;
  firstFailedAt: number | null;
  nextAttemptAt: number | null;
  error: string | null;
  setAsideAt: number | null;
}

export interface Health {
  pausedBecause: "admin" | "gone" | "fell_behind" | null;
  /** Rounds in a row in which it could not be reached. */
  outages: number;
  notBefore: number | null;
  lastError: string | null;
  lastErrorAt: number | null;
  lastSuccessAt: number | null;
}

export interface Answer {
  /** Null when there was none. */
  status: number | null;
  /** Null for a success. */
  error: string | null;
  retryAfterMs?: number;
}

/** Requests that one endpoint gets at once. */
const LANES = 16;
/** Retries go first, so that they are on time, but take only this many lanes while new messages wait. */
const RETRY_LANES = 4;
/** From here on it gets one request at a time, so that a backlog does not hammer a receiver that is down. */
const OUTAGES_TO_SLOW = 3;
const MESSAGE_BACKOFF = { firstSeconds: 1, maxSeconds: 600 };
const PROBE_BACKOFF = { firstSeconds: 1, maxSeconds: 30 };
const MAX_RETRY_AFTER_MS = 3_600_000;

/** Such an answer is about the receiver, and says nothing about the change. */
const isReceiverDown = ({ status }: Answer): boolean => status === null || [429, 502, 503, 504].includes(status);

const waitMsAfter = (backoff: Backoff, failures: number): number =>
  Math.round(1000 * backoffSeconds(backoff, failures, Math.random() / 2));

export function healthAfter(health: Health, answers: Answer[], now: number): Health {
  if (answers.length === 0) return health;
  const outages = answers.every(isReceiverDown) ? health.outages + 1 : 0;
  const asked = Math.min(Math.max(...answers.map(({ retryAfterMs = 0 }) => retryAfterMs)), MAX_RETRY_AFTER_MS);
  const waitMs = Math.max(
    asked,
    outages >= OUTAGES_TO_SLOW ? waitMsAfter(PROBE_BACKOFF, outages - OUTAGES_TO_SLOW + 1) : 0,
  );
  const error = answers.findLast((answer) => answer.error)?.error;
  return {
    ...health,
    outages,
    notBefore: Math.max(health.notBefore ?? 0, now + waitMs),
    ...(answers.some(({ status }) => status === 410) && { pausedBecause: "gone" }),
    ...(answers.some((answer) => !answer.error) && { lastSuccessAt: now }),
    ...(error && { lastError: error, lastErrorAt: now }),
  };
}

/** While a receiver is down as a whole, nothing is set aside. */
export function afterFailure(
  message: Message,
  answer: Answer,
  { lastSuccessAt }: Health,
  now: number,
  setAsideAfterMs: number,
): Message {
  const firstFailedAt = message.firstFailedAt ?? now;
  const isMessageAtFault = answer.status !== 410 && (!isReceiverDown(answer) || (lastSuccessAt ?? 0) > firstFailedAt);
  const attempts = message.attempts + 1;
  return {
    ...message,
    attempts,
    firstFailedAt,
    error: answer.error,
    nextAttemptAt: now + waitMsAfter(MESSAGE_BACKOFF, attempts),
    setAsideAt: isMessageAtFault && now - firstFailedAt >= setAsideAfterMs ? now : null,
  };
}

export function messageOf(change: PlacedChange): Message {
  return { ...change, attempts: 0, firstFailedAt: null, nextAttemptAt: null, error: null, setAsideAt: null };
}

/**
 * While there is enough, the rest of a backlog stays in the feed. Messages that wait for a retry do not count, or
 * enough refused ones would keep every other subject waiting.
 */
export function hasEnoughToSend(heads: Message[]): boolean {
  return heads.filter(({ nextAttemptAt }) => nextAttemptAt === null).length >= 2 * LANES;
}

/** `heads` are the oldest messages of their subjects, and `sending` has the requests under way, by subject. */
export function nextToSend(
  heads: Message[],
  sending: ReadonlyMap<string, Message>,
  health: Health,
  now: number,
): Message[] {
  if (health.pausedBecause || (health.notBefore ?? 0) > now) return [];
  const due = heads.filter(({ subjectId, nextAttemptAt }) => (nextAttemptAt ?? 0) <= now && !sending.has(subjectId));
  // A receiver that is down is probed with the message that has failed least, which is least likely to be at fault.
  if (health.outages >= OUTAGES_TO_SLOW)
    return sending.size > 0 ? [] : due.sort((a, b) => a.attempts - b.attempts).slice(0, 1);

  const isRetry = ({ attempts }: Message): boolean => attempts > 0;
  const retries = due.filter(isRetry);
  const firstRetries = retries.splice(0, Math.max(0, RETRY_LANES - [...sending.values()].filter(isRetry).length));
  return [...firstRetries, ...due.filter((message) => !isRetry(message)), ...retries].slice(0, LANES - sending.size);
}

export function dueAtOf(heads: Message[], now: number): number | null {
  return heads.length > 0 ? Math.min(...heads.map(({ nextAttemptAt }) => nextAttemptAt ?? now)) : null;
}

/** Which of an endpoint's changes go next, and what follows from an answer. Times are in milliseconds. */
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

const LANES = 16;
/** From here on it gets one request at a time, so that a backlog does not hammer a receiver that is down. */
const OUTAGES_TO_SLOW = 3;
const MAX_WAIT_MS = { message: 600_000, probe: 30_000, retryAfter: 3_600_000 };

/** It says nothing about the change. */
const isAway = ({ status }: Answer): boolean => status === null || [429, 502, 503, 504].includes(status);

/** 1 to 1.5 s, and then twice as long each time. */
const waitAfter = (failures: number, most: number): number =>
  Math.round(Math.min(1000 * 2 ** (failures - 1) * (1 + Math.random() / 2), most));

export function healthAfter(health: Health, answers: Answer[], now: number): Health {
  if (answers.length === 0) return health;
  const outages = answers.every(isAway) ? health.outages + 1 : 0;
  const asked = Math.min(Math.max(...answers.map(({ retryAfterMs = 0 }) => retryAfterMs)), MAX_WAIT_MS.retryAfter);
  const waitMs = Math.max(
    asked,
    outages >= OUTAGES_TO_SLOW ? waitAfter(outages - OUTAGES_TO_SLOW + 1, MAX_WAIT_MS.probe) : 0,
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
  const isItsOwn = answer.status !== 410 && (!isAway(answer) || (lastSuccessAt ?? 0) > firstFailedAt);
  const attempts = message.attempts + 1;
  return {
    ...message,
    attempts,
    firstFailedAt,
    error: answer.error,
    nextAttemptAt: now + waitAfter(attempts, MAX_WAIT_MS.message),
    setAsideAt: isItsOwn && now - firstFailedAt >= setAsideAfterMs ? now : null,
  };
}

/** Each subject's oldest. The messages are in order of position. */
export function headsOf(messages: Iterable<Message>): Message[] {
  const heads = new Map<string, Message>();
  for (const message of messages) if (!heads.has(message.subjectId)) heads.set(message.subjectId, message);
  return [...heads.values()];
}

/** Retries go first, so that they are on time. A probe is rather a new one, which no change can be to blame for. */
export function nextToSend(heads: Message[], sending: ReadonlySet<string>, health: Health, now: number): Message[] {
  if (health.pausedBecause || (health.notBefore ?? 0) > now) return [];
  const isSlowed = health.outages >= OUTAGES_TO_SLOW;
  const due = heads.filter(({ subjectId, nextAttemptAt }) => (nextAttemptAt ?? 0) <= now && !sending.has(subjectId));
  due.sort((a, b) => (isSlowed ? a.attempts - b.attempts : Math.sign(b.attempts) - Math.sign(a.attempts)));
  return due.slice(0, Math.max(0, (isSlowed ? 1 : LANES) - sending.size));
}

export function dueAtOf(heads: Message[], now: number): number | null {
  return heads.length > 0 ? Math.min(...heads.map(({ nextAttemptAt }) => nextAttemptAt ?? now)) : null;
}

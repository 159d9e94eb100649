/** For a request that is waiting on something that only Clerk's API knows yet. */
import { describeError, logger } from "@rosterd/kernel";
import { objectOf, objectsOf } from "../domain/clerk-json.ts";
import type { JsonObject } from "../domain/storable.ts";
import { type ClerkApi, type ClerkReply, isRefusal } from "./clerk-api.ts";

const WAIT_MS = 2000;
const PAGE_SIZE = 500;
const REST_AFTER_ANSWER_MS = 60_000;
const REST_AFTER_FAILURE_MS = 10_000;
const MAX_REMEMBERED = 10_000;

/** Reads a list page by page, and stops with an error once two seconds have passed. */
export async function* listNow(clerk: ClerkApi, path: string): AsyncGenerator<[JsonObject, ClerkReply]> {
  const deadline = performance.now() + WAIT_MS;
  for (let offset = 0; ; ) {
    const leftMs = Math.ceil(deadline - performance.now());
    if (leftMs <= 0) throw new Error(`Clerk's list was not read within ${WAIT_MS} ms`);
    const reply = await clerk.getOnce(`${path}?limit=${PAGE_SIZE}&offset=${offset}`, leftMs);
    const { data, total_count } = objectOf(reply.body);
    const records = objectsOf(data);
    for (const record of records) yield [record, reply];
    offset += records.length;
    if (records.length === 0 || !(offset < Number(total_count))) return;
  }
}

/**
 * Callers with the same key share one question, and it is not asked again for a while. A failure is logged under
 * `failureMessage`, and the callers go on with what the mirror knows.
 */
export function createThrottledLookup(
  failureMessage: string,
): (key: string, ask: () => Promise<void>) => Promise<void> {
  const asked = new Map<string, { done: Promise<void>; againAt: number }>();

  return (key, ask) => {
    const earlier = asked.get(key);
    if (earlier && Date.now() < earlier.againAt) return earlier.done;
    asked.delete(key);
    if (asked.size >= MAX_REMEMBERED) asked.delete(asked.keys().next().value as string);

    const restMs = ask().then(
      () => REST_AFTER_ANSWER_MS,
      (error: unknown) => {
        logger.warn({ problem: describeError(error) }, failureMessage);
        return isRefusal(error) ? REST_AFTER_ANSWER_MS : REST_AFTER_FAILURE_MS;
      },
    );
    const question = {
      againAt: Number.POSITIVE_INFINITY,
      done: restMs.then((ms) => {
        question.againAt = Date.now() + ms;
      }),
    };
    asked.set(key, question);
    return question.done;
  };
}

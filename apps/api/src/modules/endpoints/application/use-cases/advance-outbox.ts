import { GoneError } from "@rosterd/kernel/errors";
import type { FeedReader } from "#shared/application/feed.ts";
import {
  type Answer,
  afterFailure,
  dueAtOf,
  type Health,
  headsOf,
  healthAfter,
  type Message,
  nextToSend,
} from "../../domain/outbox.ts";
import type { OutboxStore, Progress, Sendable } from "../ports/outbox-store.port.ts";

/** The rest of a backlog stays in the feed. */
const WAITING = { most: 10_000, takenAtOnce: 1000 };
const FELL_BEHIND =
  "Changes were dropped from the feed before they could be sent. Have the receiver read the lists again, then rewind and resume.";

/** One endpoint's work while a dispatch runs. The database has all of it, but the answers that are not yet saved. */
export interface Outbox {
  /** By position, in order. Undefined until they are loaded, and when they must be again. */
  messages?: Map<number, Message>;
  revision?: number;
  /** Subjects, from the request until its answer is saved. */
  sending: Set<string>;
  answered: { message: Message; answer: Answer }[];
}

export interface AdvanceDependencies {
  store: OutboxStore;
  feed: FeedReader;
  setAsideAfterMs: number;
  /** For the log. */
  onSaved(endpoint: Sendable, progress: Progress): void;
}

/** Saves the answers, takes more from the feed, and returns what to send now. */
export type AdvanceOutbox = (endpoint: Sendable, outbox: Outbox) => Promise<Message[]>;

export function createAdvanceOutboxUseCase({
  store,
  feed,
  setAsideAfterMs,
  onSaved,
}: AdvanceDependencies): AdvanceOutbox {
  const isFull = ({ size }: Map<number, Message>): boolean => size > WAITING.most - WAITING.takenAtOnce;

  function settle(
    answered: Outbox["answered"],
    messages: Map<number, Message>,
    health: Health,
    now: number,
  ): Pick<Progress, "delivered" | "saved"> {
    const [delivered, saved]: [number[], Message[]] = [[], []];
    for (const {
      message: { position },
      answer,
    } of answered) {
      const waiting = messages.get(position);
      if (!waiting) continue;
      const failed = answer.error ? afterFailure(waiting, answer, health, now, setAsideAfterMs) : undefined;
      failed ? saved.push(failed) : delivered.push(position);
      failed && !failed.setAsideAt ? messages.set(position, failed) : messages.delete(position);
    }
    return { delivered, saved };
  }

  async function takeNews(
    { position, types, now }: Sendable,
    messages: Map<number, Message>,
    saved: Message[],
  ): Promise<Partial<Progress>> {
    try {
      const { changes, through } = await feed.scan(position, {
        limit: WAITING.takenAtOnce,
        types: feed.typesOf(types),
      });
      for (const change of changes) {
        const message = {
          ...change,
          attempts: 0,
          firstFailedAt: null,
          nextAttemptAt: null,
          error: null,
          setAsideAt: null,
        };
        messages.set(change.position, message);
        saved.push(message);
      }
      return { position: through };
    } catch (error) {
      if (error instanceof GoneError) return { pausedBecause: "fell_behind", lastError: FELL_BEHIND, lastErrorAt: now };
      throw error;
    }
  }

  return async (endpoint, outbox) => {
    const { id, now, position, revision } = endpoint;
    const kept = outbox.revision === revision ? outbox.messages : undefined;
    const messages = kept ?? new Map((await store.loadMessages(id)).map((message) => [message.position, message]));
    const answered = [...outbox.answered];
    const health = healthAfter(
      endpoint,
      answered.map(({ answer }) => answer),
      now,
    );
    const settled = settle(answered, messages, health, now);
    const news =
      endpoint.hasNews && !health.pausedBecause && !isFull(messages)
        ? await takeNews(endpoint, messages, settled.saved)
        : undefined;

    const heads = headsOf(messages.values());
    const progress = { ...health, ...settled, position, isFull: isFull(messages), dueAt: dueAtOf(heads, now), ...news };
    if (!kept || news || answered.length > 0) {
      Object.assign(outbox, { messages: undefined, revision });
      if (!(await store.save(endpoint, progress))) return [];
      outbox.messages = messages;
      onSaved(endpoint, progress);
    }
    for (const { message } of outbox.answered.splice(0, answered.length)) outbox.sending.delete(message.subjectId);
    return nextToSend(heads, outbox.sending, progress, now);
  };
}

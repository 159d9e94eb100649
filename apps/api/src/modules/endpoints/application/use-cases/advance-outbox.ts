import { GoneError } from "@rosterd/kernel/errors";
import type { FeedReader } from "#shared/application/feed.ts";
import {
  type Answer,
  afterFailure,
  dueAtOf,
  hasEnoughToSend,
  healthAfter,
  type Message,
  messageOf,
  nextToSend,
} from "../../domain/outbox.ts";
import type { OutboxStore, Progress, Sendable } from "../ports/outbox-store.port.ts";

const TAKEN_AT_ONCE = 1000;
/** Heads are loaded again at least this often during a backlog, so that retries which have become due are seen. */
const KEEP_HEADS_MS = 1000;
const FELL_BEHIND =
  "Changes were dropped from the feed before they could be sent. Have the receiver read the lists again, then rewind and resume.";

/** One endpoint's work while a dispatch runs. The database has all of it, but the answers that are not yet saved. */
export interface Outbox {
  /** Undefined until they are loaded, and when they must be loaded again. */
  loaded?: { heads: Message[]; revision: number; at: number };
  /** By subject, from the request until its answer is saved. */
  sending: Map<string, Message>;
  /** With the revision that the endpoint had when the message was sent. */
  answered: { message: Message; answer: Answer; revision: number }[];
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
  async function takeNews({ position, types, now }: Sendable): Promise<Partial<Progress>> {
    try {
      const { changes, through } = await feed.scan(position, { limit: TAKEN_AT_ONCE, types: feed.typesOf(types) });
      return { position: through, saved: changes.map(messageOf) };
    } catch (error) {
      if (error instanceof GoneError) return { pausedBecause: "fell_behind", lastError: FELL_BEHIND, lastErrorAt: now };
      throw error;
    }
  }

  return async (endpoint, outbox) => {
    const { id, now, position, revision } = endpoint;
    const load = async (): Promise<Required<Outbox>["loaded"]> => ({
      heads: await store.loadHeads(id),
      revision,
      at: now,
    });
    let loaded = outbox.loaded?.revision === revision ? outbox.loaded : await load();
    outbox.loaded = undefined;

    const answered = [...outbox.answered];
    const health = healthAfter(
      endpoint,
      answered.map(({ answer }) => answer),
      now,
    );
    const delivered = answered.flatMap(({ message, answer }) => (answer.error ? [] : message.position));
    // A failure from before the admin's last change is not saved, since that change may have removed its message.
    const failed = answered
      .filter((each) => each.answer.error && each.revision === revision)
      .map(({ message, answer }) => afterFailure(message, answer, health, now, setAsideAfterMs));
    loaded.heads = loaded.heads.filter((head) => !answered.some(({ message }) => message.position === head.position));

    const needsMore = !hasEnoughToSend(loaded.heads);
    const news = endpoint.hasNews && needsMore && !health.pausedBecause ? await takeNews(endpoint) : undefined;
    const progress = {
      ...health,
      position,
      dueAt: now,
      delivered,
      ...news,
      saved: [...failed, ...(news?.saved ?? [])],
    };
    if (news || answered.length > 0) {
      if (!(await store.save(endpoint, progress))) return [];
      onSaved(endpoint, progress);
      for (const { message } of outbox.answered.splice(0, answered.length)) outbox.sending.delete(message.subjectId);
      if (needsMore || now - loaded.at > KEEP_HEADS_MS) loaded = await load();
    }

    const dueAt = dueAtOf(loaded.heads, now);
    if (dueAt === null || dueAt > now) {
      await store.save({ ...endpoint, position: progress.position }, { ...progress, dueAt, delivered: [], saved: [] });
    }
    outbox.loaded = loaded;
    return nextToSend(loaded.heads, outbox.sending, progress, now);
  };
}

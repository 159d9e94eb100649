/** The ports that more than one module needs, so that each is declared once. */
import type { Changes, EventType, MirrorChange, RosterEvent } from "../domain/events.ts";

/**
 * Atomic, and exclusive on its keys across all instances. `work` may run twice, so it touches only the database.
 * One that `isLong` holds up no ordinary one, and has two minutes to commit.
 */
export type UnitOfWork = <T>(keys: string[], work: () => Promise<T>, options?: { isLong?: boolean }) => Promise<T>;

/** Call it inside the unit of work that makes the change. */
export type PublishChange = (change: MirrorChange) => Promise<void>;

export interface PageRequest {
  limit?: number;
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
  hasMore: boolean;
}

export interface Subscription<Type extends string, Known = Changes> {
  /** Names the queue, so keep it stable: lower-case letters, digits and dashes. */
  name: string;
  on: Type | readonly Type[];
  /** Called at least once per event. `signal` aborts after a minute, and at shutdown. */
  handle(event: RosterEvent<Type, Known>, job: { attempt: number; signal: AbortSignal }): Promise<unknown>;
  /** In place of JOB_RETRY_LIMIT, and of the hour at which the wait between retries stops growing. */
  retry?: { limit: number; maxDelaySeconds?: number };
}

export type Subscribe<Known = Changes> = <const Type extends EventType<Known>>(
  subscription: Subscription<Type, Known>,
) => void;

/** Live records whose fields have these values, in order of id. */
export type ListRecords<Item> = (filter: Partial<Record<keyof Item, string>>, page: PageRequest) => Promise<Page<Item>>;

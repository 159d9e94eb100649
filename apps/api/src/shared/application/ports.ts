/** The ports that more than one module needs, so that each is declared once. */
import type { Changes, EventType, RosterEvent } from "../domain/events.ts";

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

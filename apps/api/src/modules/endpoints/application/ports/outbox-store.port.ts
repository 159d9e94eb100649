import type { ChangeItem } from "#shared/domain/events.ts";
import type { Answer, Health, Message } from "../../domain/outbox.ts";

export interface Target {
  url: string;
  /** Two during a rotation. */
  secrets: string[];
}

/** Never rejects. */
export type Send = (
  target: Target,
  item: Omit<ChangeItem, "source"> & { source: string },
  signal?: AbortSignal,
) => Promise<Answer>;

export interface Sendable extends Target, Health {
  id: string;
  types: string[] | null;
  /** Changes up to here are among its messages, or done with. */
  position: number;
  /** Goes up when the admin changes anything. */
  revision: number;
  isDue: boolean;
  /** The feed has changes after its position. */
  hasNews: boolean;
  /** By the database's clock, which all instances share. */
  now: number;
}

export interface Progress extends Health {
  position: number;
  /** It takes no more from the feed until some of its messages have gone. */
  isFull: boolean;
  dueAt: number | null;
  /** Positions. */
  delivered: number[];
  saved: Message[];
}

export interface OutboxStore {
  listSendable(): Promise<Sendable[]>;
  /** Those that are not set aside, in order of position. */
  loadMessages(endpointId: string): Promise<Message[]>;
  /** False, with nothing saved, if anyone else has changed the endpoint since it was listed. */
  save(endpoint: Sendable, progress: Progress): Promise<boolean>;
}

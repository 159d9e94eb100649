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
  dueAt: number | null;
  /** Positions. */
  delivered: number[];
  saved: Message[];
}

export interface OutboxStore {
  listSendable(): Promise<Sendable[]>;
  /**
   * A head is the oldest message of its subject that is not set aside. This gives a limited number: the oldest heads
   * that can go at once, and the first that wait for a retry.
   */
  loadHeads(endpointId: string): Promise<Message[]>;
  /** False, with nothing saved, if anyone else has changed the endpoint since it was listed. */
  save(endpoint: Sendable, progress: Progress): Promise<boolean>;
}

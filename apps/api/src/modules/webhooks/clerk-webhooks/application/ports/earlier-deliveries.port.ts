import type { Mention } from "../../domain/mentions.ts";

export interface StoredPayload {
  id: string;
  payload: string;
}

/** What release 0.1.0 stored, which noted neither a delivery's instance nor whom else it names. */
export interface EarlierDeliveries {
  hasUnread(): Promise<boolean>;
  /** Of the next page, those that may name someone else, or another instance than these. `last` is null at the end. */
  readPage(knownInstances: string[]): Promise<{ found: StoredPayload[]; last: string | null }>;
  markRead(last: string | null): Promise<void>;
  /** Inside a unit of work. It leaves an erased payload erased. */
  storeApart(delivery: StoredPayload, mentions: Mention[]): void;
  /** For each of these records that has one, a delivery about it which may carry an instance. */
  findAbout(subjectIds: string[]): Promise<(StoredPayload & { subjectId: string })[]>;
}

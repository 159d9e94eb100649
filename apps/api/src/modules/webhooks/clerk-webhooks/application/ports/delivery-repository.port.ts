import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Delivery, DeliveryStatus } from "../../domain/delivery.ts";
import type { Mention } from "../../domain/mentions.ts";

export interface DeliveryFilter {
  status?: DeliveryStatus;
  type?: string;
  subjectId?: string;
  userId?: string;
}

export interface DeliveryState extends Pick<Delivery, "id" | "status" | "attempts" | "error"> {
  /** Its payload is gone. */
  erased: boolean;
}

export interface DeliveryRecord extends DeliveryState, Omit<Delivery, "receivedAt" | "nextAttemptAt"> {
  userId: string | null;
  timestampMs: number | null;
  payload: string | null;
  mentions: Mention[];
  retryInSeconds: number | null;
}

export interface DeliveryRepository {
  /** These three run inside a unit of work. Payloads are erased as it commits, those that it saves included. */
  load(id: string): Promise<DeliveryState | undefined>;
  save(record: DeliveryRecord): void;
  erasePayloads(user: { id: string; addresses: string[] }): void;

  /** Failed ones whose time has come, oldest first. They are put off for a minute, in case the caller is cut off. */
  claimDue(limit: number): Promise<{ id: string; payload: string }[]>;
  find(id: string): Promise<(Delivery & { payload: string | null }) | undefined>;
  /** Newest first. */
  list(filter: DeliveryFilter, page: PageRequest): Promise<Page<Delivery>>;
  /** Drops one small batch of old records that did not fail, and returns its size. */
  dropOlderThan(days: number): Promise<number>;
}

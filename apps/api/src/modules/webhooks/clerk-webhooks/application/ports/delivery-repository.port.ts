import type { Page, PageRequest } from "../../../../../shared/application/ports.ts";
import type { Delivery, DeliveryStatus } from "../../domain/delivery.ts";

export interface DeliveryFilter {
  status?: DeliveryStatus;
  type?: string;
  subjectId?: string;
  userId?: string;
}

export interface DeliveryRecord extends Omit<Delivery, "receivedAt"> {
  userId: string | null;
  timestampMs: number | null;
  payload: string | null;
}

export interface DeliveryRepository {
  /** These four run inside a unit of work. */
  loadState(id: string): Promise<{ status: DeliveryStatus; erased: boolean } | undefined>;
  add(record: DeliveryRecord): void;
  updateOutcome(record: DeliveryRecord): void;
  erasePayloads(identityProviderUserId: string): Promise<void>;

  find(id: string): Promise<(Delivery & { payload: string | null }) | undefined>;
  /** Newest first. */
  list(filter: DeliveryFilter, page: PageRequest): Promise<Page<Delivery>>;
  /** Drops one small batch of old records that did not fail, and returns its size. */
  dropOlderThan(days: number): Promise<number>;
}

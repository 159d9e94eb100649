import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Delivery, DeliveryStatus } from "../../domain/delivery.ts";

export interface DeliveryFilter {
  status?: DeliveryStatus;
  type?: string;
  subjectId?: string;
  userId?: string;
}

export interface DeliveryRepository {
  /** Failed ones whose time has come, oldest first. They are put off for a minute, in case the caller is cut off. */
  claimDue(limit: number): Promise<{ id: string; payload: string }[]>;
  find(id: string): Promise<(Delivery & { payload: string | null }) | undefined>;
  /** Newest first. */
  list(filter: DeliveryFilter, page: PageRequest): Promise<Page<Delivery>>;
  /** Drops one small batch of old records that did not fail, and returns its size. */
  dropOlderThan(days: number): Promise<number>;
}

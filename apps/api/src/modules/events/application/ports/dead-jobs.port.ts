import type { Page, PageRequest } from "#shared/application/ports.ts";

export interface DeadJob {
  id: string;
  subscription: string;
  eventId: string;
  eventType: string;
  subjectId: string | null;
  attempts: number;
  error: string | null;
  failedAt: string;
}

export interface DeadJobFilter {
  id?: string;
  subscription?: string;
}

export interface DeadJobs {
  list(filter: DeadJobFilter, page: PageRequest): Promise<Page<DeadJob>>;
  /** Gives each one more attempt. */
  retry(jobs: DeadJob[]): Promise<void>;
  count(): Promise<number>;
}

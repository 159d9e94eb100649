import type { Declaration, LinkKind } from "../../domain/link.ts";
import type { Problem } from "../../domain/problem.ts";
import type { Difference, Outcome } from "../../domain/report.ts";
import type { Table } from "../../domain/table.ts";

/** A link that has been found to work on its table. */
export interface CheckedLink {
  link: Declaration;
  table: Table;
}

export interface StoredLink {
  link: Declaration;
  /** Null once every record has been compared with the table. */
  caughtUpTo: string | null;
  /** Nobody is bringing it into step, although that is unfinished. */
  isAbandoned: boolean;
  problems: number;
  linkedAt: string;
}

export interface LinkStore {
  list(): Promise<StoredLink[]>;
  /** From its commit on, every change of the mirror obeys the link. Catching up starts again from the first record. */
  save(checked: CheckedLink): Promise<void>;
  /** Fits the stored link to the table's present types and constraints. */
  refresh(checked: CheckedLink): Promise<void>;
  /** Tells whether the link is still the stored one. Others leave it alone for `holdSeconds`. */
  saveProgress(link: Declaration, caughtUpTo: string | null, holdSeconds: number): Promise<boolean>;
  remove(table: string): Promise<boolean>;
}

export interface Change {
  /** Clerk's id. */
  id: string;
  action: "write" | "delete";
  columns: string[];
}

/** `held` lacks the records that a delivery was writing at that moment. They were not tried. */
export type Write = (changes: Change[]) => Promise<Outcome & { held: string[] }>;

export interface LinkedRows {
  estimateRecords(kind: LinkKind): Promise<number>;
  /** Compares the next records after an id. `last` is null when there are no more. */
  compare(
    checked: CheckedLink,
    after: string,
  ): Promise<{ differences: Difference[]; count: number; last: string | null }>;
  /** The rows whose key the mirror has never heard of. */
  findUnknown(checked: CheckedLink): Promise<{ count: number; ids: string[] }>;
  /** Refusals become problems. */
  writeTo(table: string): Write;
  /** Writes, and rolls back. */
  tryOn(checked: CheckedLink): Write;
  /** Retries one problem that needs time, without holding up deliveries for its record. */
  retrySlowly(link: Declaration, clerkId: string, seconds: number): Promise<void>;
}

export interface ProblemStore {
  list(query: {
    table?: string;
    limit?: number;
    cursor?: string;
  }): Promise<{ items: Problem[]; nextCursor?: string; hasMore: boolean }>;
  countDue(table: string): Promise<number>;
  listDue(table: string, limit: number): Promise<Problem[]>;
  /** Counts an attempt at each, and sets the time of the next. */
  postpone(table: string, waits: { clerkId: string; seconds: number }[]): Promise<void>;
  /** Returns how many there are. */
  makeDue(table?: string): Promise<number>;
}

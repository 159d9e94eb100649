import { backoffSeconds } from "@rosterd/database/backoff";

/** A row that the team's table refused. It holds names and codes only, since PostgreSQL's messages quote values. */
export interface Refusal {
  /** Clerk's id. */
  id: string;
  /** PostgreSQL's SQLSTATE. */
  code: string;
  constraint: string | null;
  column: string | null;
}

export interface Problem extends Omit<Refusal, "id"> {
  table: string;
  clerkId: string;
  action: "write" | "delete";
  reason: string;
  attempts: number;
  firstFailedAt: string;
  retryAt: string;
}

export const TOO_SLOW = "57014";

export const secondsUntilRetry = (failures: number): number =>
  backoffSeconds({ firstSeconds: 2, maxSeconds: 3600 }, failures);

/** A large cascade gets more time with each attempt. */
export const secondsAllowedForSlowRetry = (failures: number): number => Math.min(10 * 2 ** (failures - 1), 600);

const REASONS: [RegExp, string][] = [
  [/^(23505|23P01)/, "Another row already has this value."],
  [/^(23503|23001)/, "A foreign key does not allow it."],
  [/^23502/, "A required column would have no value."],
  [/^23514/, "A check constraint does not allow it."],
  [/^22001/, "A value is too long for its column."],
  [/^(22|42804)/, "A value does not fit its column's type."],
  [/^(55P03|40)/, "Another transaction had locked the row or the table."],
  [/^57014/, "The write took too long, perhaps because of a trigger or a cascade."],
  [/^42501/, "Rosterd's role lacks a right, or row-level security restricts it."],
  [/^(42P01|3F000)/, "The table, or one that its triggers use, does not exist."],
  [/^42703/, 'A column does not exist. "rosterd doctor" says which.'],
  [/^42P10/, "The key has no unique index."],
  [/^P0/, "One of the table's triggers raised an error."],
];

export const reasonFor = (code: string): string =>
  REASONS.find(([pattern]) => pattern.test(code))?.[1] ?? `PostgreSQL refused it with the code ${code}.`;

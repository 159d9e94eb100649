import { type Refusal, reasonFor } from "./problem.ts";

/** How one record of the mirror stands to its row in the team's table. */
export interface Difference {
  /** Clerk's id. */
  id: string;
  state: "missing" | "stale" | "orphan";
  /** The columns that seem to differ. Only a write, which converts the values, can tell for certain. */
  columns: string[];
  /** The columns that hold a value where Clerk has none. */
  blankInClerk: string[];
  /** The delete was inferred by a repair, and no event has confirmed it. */
  isInferred: boolean;
}

/** What came of writing some rows. */
export interface Outcome {
  inserted: string[];
  changed: string[];
  refused: Refusal[];
}

type Count = "missing" | "stale" | "orphans" | "inferred" | "refused" | "unknown";
export const SAMPLE_SIZE = 5;

export interface Report extends Record<Count, number> {
  /** A few of Clerk's ids for each count. */
  samples: Record<Count, string[]>;
  /** The stale rows, by column. `erased` counts those that hold a value where Clerk has none. */
  staleColumns: { column: string; count: number; erased: number }[];
  /** The refused rows, by cause. */
  refusals: (Omit<Refusal, "id"> & { reason: string; count: number })[];
}

export function emptyReport(): Report {
  const samples = { missing: [], stale: [], orphans: [], inferred: [], refused: [], unknown: [] };
  return {
    missing: 0,
    stale: 0,
    orphans: 0,
    inferred: 0,
    refused: 0,
    unknown: 0,
    samples,
    staleColumns: [],
    refusals: [],
  };
}

function count(report: Report, name: Count, id: string): void {
  if (report[name]++ < SAMPLE_SIZE) report.samples[name].push(id);
}

function countStale(report: Report, { id, columns, blankInClerk }: Difference): void {
  count(report, "stale", id);
  for (const column of columns) {
    const known = report.staleColumns.find((each) => each.column === column);
    const counts = known ?? { column, count: 0, erased: 0 };
    if (!known) report.staleColumns.push(counts);
    counts.count++;
    if (blankInClerk.includes(column)) counts.erased++;
  }
}

export function countRefusal(report: Report, { id, code, constraint, column }: Refusal): void {
  count(report, "refused", id);
  const same = report.refusals.find(
    (each) => each.code === code && each.constraint === constraint && each.column === column,
  );
  if (same) same.count++;
  else report.refusals.push({ code, constraint, column, reason: reasonFor(code), count: 1 });
}

export function countDifferences(report: Report, differences: Difference[], { changed, refused }: Outcome): void {
  const reallyDiffer = new Set([...changed, ...refused.map(({ id }) => id)]);
  for (const difference of differences) {
    const { id, state, isInferred } = difference;
    if (state === "missing") count(report, "missing", id);
    if (state === "stale" && reallyDiffer.has(id)) countStale(report, difference);
    if (state === "orphan") count(report, "orphans", id);
    if (state === "orphan" && isInferred) count(report, "inferred", id);
  }
  for (const refusal of refused) countRefusal(report, refusal);
}

import type { Mirrored, Source } from "./versions.ts";

/** When a record was deleted, and who says so. A repair only infers a delete, from Clerk's not having the record. */
export interface Deletion {
  deletedAt: string;
  source: Source;
}

/** Of several deletes, the earliest dates the tombstone, so that their order does not matter. */
export function earliest(time: string, ...others: (string | null | undefined)[]): string {
  return others.reduce<string>((first, other) => (other && other < first ? other : first), time);
}

export const isLive = (row: Mirrored | undefined): boolean => row?.deletedAt === null;

type Deletable = Pick<Mirrored, "deletedAt" | "provenance">;

export const isInferred = (row: Deletable | undefined): boolean => row?.provenance?.inferred === true;

/** Sync may take back a tombstone that it inferred. A delete event makes the tombstone final. */
export function tombstone({ deletedAt, source }: Deletion, stored?: Mirrored): Omit<Mirrored, "id"> {
  const inferred = source === "sync" && (!stored?.deletedAt || isInferred(stored));
  return {
    version: null,
    deletedAt: earliest(deletedAt, stored?.deletedAt),
    provenance: inferred ? { inferred } : null,
  };
}

/** The delete that the tombstones among these rows amount to: as early as the first, and final if any of them is. */
export function deletionOf(rows: (Deletable | undefined)[]): Deletion | undefined {
  const gone = rows.filter((row) => row?.deletedAt);
  const [first, ...others] = gone.map((row) => row?.deletedAt);
  if (!first) return undefined;
  return { deletedAt: earliest(first, ...others), source: gone.every(isInferred) ? "sync" : "webhook" };
}

import type { Mirrored } from "./records.ts";

export type Source = "webhook" | "sign-in" | "sync" | "import";

/** What Clerk said about one record at one moment. */
export interface Snapshot<Profile> {
  /** Clerk's id. */
  id: string;
  version: string;
  /** It says nothing about a field that is missing here, or undefined. */
  fields: Partial<Profile>;
  /** The Clerk instance that delivered it. */
  instanceId?: string;
  /** Its metadata was nested too deeply, and has been cut off. */
  metadataCut?: boolean;
}

export interface Deletion {
  /** Clerk's id. */
  id: string;
  deletedAt: string;
  source: Source;
}

/** When and by what a snapshot was seen: an event's timestamp and svix-id, or the start of a request to Clerk. */
export interface Sighting {
  timestampMs: number | null;
  id: string;
  instanceId?: string;
  /** The event's. */
  type?: string;
}

/** A total order as a string, so the newest wins in whichever order they come. The format is stored: never change it. */
export function versionOf(updatedAtMs: number | null, { timestampMs, id }: Sighting): string {
  const pad = (ms: number | null): string => String(ms ?? 0).padStart(15, "0");
  return `${pad(updatedAtMs)}:${pad(timestampMs)}:${id}`;
}

/** The same `updated_at`, seen again at a later time. */
export const seenAgain = (version: string, timestampMs: number): string =>
  versionOf(Number.parseInt(version, 10), { timestampMs, id: "api" });

/** Sorts before every version that `versionOf` gives. */
export const IMPORT_VERSION = "!import";

/** How the mirror stands to a snapshot. With "stale" it knows better: it holds a newer one, or a tombstone. */
export type Verdict = "missing" | "outdated" | "current" | "stale";

export function isDrift(verdict: Verdict): verdict is "missing" | "outdated" {
  return verdict === "missing" || verdict === "outdated";
}

/** Of several deletes, the earliest dates the tombstone, so that their order does not matter. */
export function earliest(time: string, ...others: (string | null | undefined)[]): string {
  return others.reduce<string>((first, other) => (other && other < first ? other : first), time);
}

export const isInferred = (row: Mirrored | undefined): boolean => row?.provenance?.inferred === true;

/** A repair only infers a delete, from Clerk's not having the record. A delete event makes the tombstone final. */
export function tombstone({ deletedAt, source }: Omit<Deletion, "id">, known?: Mirrored): Omit<Mirrored, "id"> {
  const inferred = source === "sync" && (!known?.deletedAt || isInferred(known));
  return {
    version: null,
    deletedAt: earliest(deletedAt, known?.deletedAt),
    provenance: inferred ? { inferred } : null,
  };
}

/** The delete that these rows' tombstones amount to, if any is one: as early as the first, and final if any is. */
export function endOf(rows: (Mirrored | undefined)[]): Omit<Deletion, "id"> | undefined {
  const gone = rows.filter((row) => row?.deletedAt);
  const [first, ...others] = gone.map((row) => row?.deletedAt);
  return first
    ? { deletedAt: earliest(first, ...others), source: gone.every(isInferred) ? "sync" : "webhook" }
    : undefined;
}

/** The key that a unit of work must hold to change a user, or to rely on their not being erased. It takes Clerk's id. */
export const userKey = (id: string): string => `user:${id}`;

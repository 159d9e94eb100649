import type { Source } from "#shared/domain/events.ts";

export type { Source };

/** What Clerk said about one record at one moment. */
export interface Snapshot<Profile = object> {
  /** Clerk's id. */
  id: string;
  version: string;
  /** It says nothing about a field that is missing here, or undefined. */
  fields: Partial<Profile>;
  /** The Clerk instance that it came from. */
  instanceId?: string;
  /** Its metadata was nested too deeply, and has been cut off. */
  metadataCut?: boolean;
}

/** When and by what a snapshot was seen: an event's timestamp and svix-id, or the start of a request to Clerk. */
export interface Sighting {
  timestampMs: number | null;
  id: string;
  instanceId?: string;
  /** The event's type. A reply of Clerk's API has none. */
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

/**
 * How the mirror stood to a snapshot. With "stale" it knew better: it held a newer one, or a tombstone.
 * A delete gives "deleted".
 */
export type Verdict = "missing" | "outdated" | "current" | "stale" | "deleted";

export function isDrift(verdict: Verdict): verdict is "missing" | "outdated" {
  return verdict === "missing" || verdict === "outdated";
}

/** The version of a row's newest snapshot, and the versions of the fields which that snapshot lacked. */
export interface FieldVersions {
  version: string;
  older?: Record<string, string> | null;
}

/** What the merge rules keep beside a row. It is stored, so a later release must be able to read it. */
export interface Provenance extends Partial<FieldVersions> {
  instanceId?: string;
  /** A tombstone that sync may take back. */
  inferred?: true;
}

/** What every row of the mirror has, beside the fields of its kind. */
export interface Mirrored {
  id: string;
  /** Set on a tombstone, which keeps its ids only. */
  deletedAt: string | null;
  /** Of the newest snapshot that the row holds. Null when it holds none: a tombstone, or a user who has only signed in. */
  version: string | null;
  /** If its version is not the row's, then release 0.1.0, which keeps no provenance, wrote the row last. */
  provenance?: Provenance | null;
  /** From the snapshots that came later and changed nothing. They are noted in a table apart. */
  confirmed?: FieldVersions | null;
}

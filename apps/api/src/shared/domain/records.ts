/** What every mirrored record has. Times are ISO 8601 strings. */

export type Metadata = Record<string, unknown>;

export interface ClerkTimes {
  createdAt: string | null;
  updatedAt: string | null;
}

export interface ClerkFields extends ClerkTimes {
  publicMetadata: Metadata;
  privateMetadata: Metadata;
}

export const BLANK_TIMES: ClerkTimes = { createdAt: null, updatedAt: null };
export const BLANK_CLERK_FIELDS: ClerkFields = { publicMetadata: {}, privateMetadata: {}, ...BLANK_TIMES };

/** What the merge rules keep beside a row. It is stored, so a later release must be able to read it. */
export interface Provenance {
  /** The row's version when this was written. If it differs, a release that keeps no provenance has written the row. */
  version?: string;
  /** The versions of the fields that the newest snapshot lacked. */
  older?: Record<string, string>;
  instanceId?: string;
  /** A tombstone that sync may take back. */
  inferred?: true;
}

export interface Identified {
  id: string;
  /** Set on a tombstone, which keeps its ids only. */
  deletedAt: string | null;
}

export interface Mirrored extends Identified {
  /** Of the newest snapshot that the row holds. Null when it holds none: a tombstone, or a user who has only signed in. */
  version: string | null;
  /** These two are read only inside a unit of work. The second is of the last snapshot that sync found to be the same. */
  provenance?: Provenance | null;
  confirmedVersion?: string | null;
}

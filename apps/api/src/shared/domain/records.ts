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

export interface Identified {
  id: string;
  /** Set on a tombstone, which keeps its ids only. */
  deletedAt: string | null;
}

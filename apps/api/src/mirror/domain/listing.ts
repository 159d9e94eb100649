export interface LiveRecord {
  /** Clerk's id. */
  id: string;
  /** For a record that Clerk can only list under another record: the id of that record. */
  ownerId?: string | null;
  /** The Clerk instance that the row came from, where that is noted. */
  instanceId?: string | null;
  /** When the mirror first held the row. */
  firstSeenAt?: string;
}

/** Where Clerk shows one record: alone, under a key of another record, or in a list. */
export type RecordLocation = { path: string; within?: string } | { list: string; isOrdered?: boolean };

/** Where a kind is in Clerk's API. Paths are what follows /v1. */
export interface ClerkListing {
  path: string;
  /** Gives `total_count`, for a progress bar. The kinds that have this path make up a run's `counts`. */
  countPath?: string;
  /** A Clerk instance cannot have this kind switched off, so a refusal is a failure. */
  isRequired?: boolean;
  /** The list takes no `order_by`. */
  isUnordered?: boolean;
  /** The list takes `created_at_after`, which keeps offsets small. */
  filtersByCreation?: boolean;
  /** `path` lists other records, and the records of this kind are listed under each of them. */
  pathUnder?(id: string): string;
  /** For a record that is not at `path`, under its id. */
  locate?(record: LiveRecord): RecordLocation;
  /** The records that these embed are copied too, since their own list may lack them. */
  copiesEmbedded?: boolean;
  /** Clerk sends no events for this kind, so it is also copied at start-up and every hour. */
  isPolled?: boolean;
}

/** Users, organizations and memberships. */
export const isCoreKind = ({ listing }: { listing?: ClerkListing }): boolean => listing?.countPath !== undefined;

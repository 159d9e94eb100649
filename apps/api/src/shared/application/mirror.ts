import type { ChangeType } from "../domain/events.ts";
import type { Deletion, Snapshot, Source, Verdict } from "../domain/merge.ts";
import type { MirrorReading } from "../domain/mirror-reading.ts";
import type { Mirrored } from "../domain/records.ts";

export interface LiveRecord {
  /** Clerk's id. */
  id: string;
  /** For a record that Clerk can only list under another: that one's id. */
  ownerId?: string | null;
  /** The Clerk instance whose deliveries made the row, where that is noted. */
  instanceId?: string | null;
}

/** Where a kind is in Clerk's API. Paths are what follows /v1. */
export interface ClerkListing {
  path: string;
  /** Gives `total_count`, for a progress bar. */
  countPath: string;
  /** An instance can have it switched off, so a refusal is no failure. */
  isOptional: boolean;
  /** The list takes `created_at_after`, which keeps offsets small. */
  filtersByCreation?: boolean;
  /** Where Clerk has no route for one record: the list under its owner. */
  pathUnder?(ownerId: string): string;
}

/** One kind of record, declared once by its module. Webhooks, sync, events and status are handed a list of these. */
export interface Mirror<Profile extends object = object> extends MirrorReading<Profile> {
  listing: ClerkListing;
  /** Its change events, and the field in which their handlers get the record. */
  changes: { types: readonly ChangeType[]; field: string };
  merge(snapshot: Snapshot<Profile>, source: Source): Promise<Verdict>;
  /** What a merge by sync would say, with nothing changed. */
  compare(snapshot: Snapshot<Profile>): Promise<Verdict>;
  delete(deletion: Deletion & { fields?: Partial<Profile> }): Promise<void>;
  /** Runs in the unit of work that deletes a user, for a mirror that holds something of theirs. */
  eraseUser?(user: Deletion): void;
  /** Outside a unit of work. Tombstones are found too. */
  find(clerkId: string): Promise<Mirrored | undefined>;
  /** Live rows that the mirror already held at a time, in order of id. */
  listLive(query: { heldAt: string; after: string | null; limit: number }): Promise<LiveRecord[]>;
  count(): Promise<number>;
}

/** The table behind a mirror. The first three run inside a unit of work that holds the record. */
export interface MirrorStore<Row> extends Pick<Mirror, "listLive" | "count"> {
  load(clerkId: string): Promise<Row | undefined>;
  save(row: Row): void;
  /** Notes that a newer snapshot is the same as its row, without writing the row. */
  confirm(snapshot: Pick<Snapshot<unknown>, "id" | "version">): void;
  find(clerkId: string): Promise<Row | undefined>;
}

import type { ChangeType } from "../domain/events.ts";
import type { Deletion, Snapshot, Source, Verdict } from "../domain/merge.ts";
import type { MirrorReading, Parent } from "../domain/mirror-reading.ts";
import type { Identified, Mirrored } from "../domain/records.ts";
import type { ListRecords } from "./ports.ts";

export interface LiveRecord {
  /** Clerk's id. */
  id: string;
  /** For a record that Clerk can only list under another: that one's id. */
  ownerId?: string | null;
  /** The Clerk instance whose deliveries made the row, where that is noted. */
  instanceId?: string | null;
}

/** Where Clerk shows one record: alone, under a key of another record, or in a list. */
export type Whereabouts = { path: string; within?: string } | { list: string; isOrdered?: boolean };

/** Where a kind is in Clerk's API. Paths are what follows /v1. */
export interface ClerkListing {
  path: string;
  /** Gives `total_count`, for a progress bar. The kinds that have one make up a run's `counts`. */
  countPath?: string;
  /** An instance cannot have it switched off, so a refusal is a failure. */
  isRequired?: boolean;
  /** The list takes no `order_by`. */
  isUnordered?: boolean;
  /** The list takes `created_at_after`, which keeps offsets small. */
  filtersByCreation?: boolean;
  /** `path` lists other records, and these are listed under each of those. */
  pathUnder?(id: string): string;
  /** Unless it is at `path`, under its id. */
  locate?(record: LiveRecord): Whereabouts;
  /** What its records embed is copied too, since that kind's own list may lack it. */
  copiesEmbedded?: boolean;
  /** Clerk sends no events for it, so it is also copied at start-up and every hour. */
  isPolled?: boolean;
}

export type EndWith = (parent: Parent, deletion: Deletion) => void;

/** One kind of record, declared once by its module. Webhooks, sync, events and status are handed a list of these. */
export interface Mirror<Profile extends object = object> extends MirrorReading<Profile> {
  /** None for a kind that Clerk cannot list. */
  listing?: ClerkListing;
  /** Its change events, and the field in which their handlers get the record. */
  changes: { types: readonly ChangeType[]; field: string };
  merge(snapshot: Snapshot<Profile>, source: Source): Promise<Verdict>;
  /** What a merge by sync would say, with nothing changed. */
  compare(snapshot: Snapshot<Profile>): Promise<Verdict>;
  delete(deletion: Deletion & { fields?: Partial<Profile> }): Promise<void>;
  /** A delete may end so many other records that it takes longer than a request can wait. */
  hasLongDeletes?: boolean;
  /**
   * In the unit of work that deletes a parent: makes tombstones of its records as the batch commits, and raises the
   * change for those still live then. Clerk may or may not send events for them.
   */
  endWith?: EndWith;
  /** Outside a unit of work. Tombstones are found too. */
  find(clerkId: string): Promise<Mirrored | undefined>;
  /** Live rows that the mirror already held at a time, and that Clerk is sure to list, in order of id. */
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

export interface RecordStore<Row> extends MirrorStore<Row> {
  endWith: EndWith;
}

export type Repository<Profile> = RecordStore<Profile & Mirrored> & { list: ListRecords<Profile & Identified> };

export function mirrorRaising(type: string, mirrors: Mirror[]): Mirror | undefined {
  return mirrors.find(({ changes }) => changes.types.some((each) => each === type));
}

export const changeTypesOf = (mirrors: Mirror[]): ChangeType[] => mirrors.flatMap(({ changes }) => changes.types);

/** Users, organizations and memberships. */
export const isMain = ({ listing }: Pick<Mirror, "listing">): boolean => listing?.countPath !== undefined;

/** The ports that more than one module needs, so that each is declared once. */
import type { EventType, MirrorChange, RosterEvent } from "../domain/events.ts";
import type { Deletion, Snapshot, Source, Verdict } from "../domain/merge.ts";
import type { User, UserProfile } from "../domain/records.ts";

/** Atomic, and exclusive on its keys across all instances. `work` may run twice, so it touches only the database. */
export type UnitOfWork = <T>(keys: string[], work: () => Promise<T>) => Promise<T>;

/** Call it inside the unit of work that makes the change. */
export type PublishChange = (change: MirrorChange) => Promise<void>;

export interface PageRequest {
  limit?: number;
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
  hasMore: boolean;
}

/** Makes sure that the user exists, and merges the profile if one is given. A deleted user stays deleted. */
export type RegisterByIdentityProviderId = (command: {
  identityProviderUserId: string;
  profile?: Snapshot<UserProfile>;
  source?: Source;
}) => Promise<{ user: User; verdict: Verdict }>;

export interface LiveRecord {
  /** Clerk's id. */
  id: string;
  /** Of the user, for a membership. */
  identityProviderUserId?: string | null;
  /** The Clerk instance whose deliveries made the row, where that is noted. */
  instanceId?: string | null;
}

/** One kind of record, as those who feed the mirror see it. */
export interface Mirror<Profile> {
  merge(snapshot: Snapshot<Profile>, source: Source): Promise<Verdict>;
  /** What `merge` would say, with nothing changed. */
  compare(snapshot: Snapshot<Profile>): Promise<Verdict>;
  delete(deletion: Deletion & { fields?: Partial<Profile> }): Promise<void>;
  /** Live rows that the mirror already held at a time, in order of id. */
  listLive(query: { heldAt: string; after: string | null; limit: number }): Promise<LiveRecord[]>;
  count(): Promise<number>;
}

/** The storage behind a mirror. The first three run inside a unit of work that holds the record. */
export interface MirrorStore<Row> extends Pick<Mirror<unknown>, "listLive" | "count"> {
  load(clerkId: string): Promise<Row | undefined>;
  save(row: Row): void;
  /** Notes that a newer snapshot is the same as its row, without writing the row. */
  confirm(snapshot: Pick<Snapshot<unknown>, "id" | "version">): void;
  /** Outside a unit of work. Tombstones are found too. */
  find(clerkId: string): Promise<Row | undefined>;
}

export interface Subscription<Type extends EventType> {
  /** Names the queue, so keep it stable: lower-case letters, digits and dashes. */
  name: string;
  on: Type | readonly Type[];
  /** Called at least once per event. `signal` aborts after a minute, and at shutdown. */
  handle(event: RosterEvent<Type>, job: { attempt: number; signal: AbortSignal }): Promise<unknown>;
  /** In place of JOB_RETRY_LIMIT, and of the hour at which the wait between retries stops growing. */
  retry?: { limit: number; maxDelaySeconds?: number };
}

export type Subscribe = <const Type extends EventType>(subscription: Subscription<Type>) => void;

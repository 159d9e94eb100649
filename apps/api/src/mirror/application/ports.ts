import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Identified } from "#shared/domain/records.ts";
import type { Step } from "../domain/decision.ts";
import type { Kind } from "../domain/kind.ts";
import type { LiveRecord } from "../domain/listing.ts";

/**
 * Locks and loads the step's keys, lets it decide, and resolves to its result once the decision is committed.
 * A bulk step gives way to steps that a request is waiting for, and has no deadline.
 */
export type Commit = <Result>(step: Step<Result>, options?: { isBulk?: boolean }) => Promise<Result>;

/** Reads the table of one kind. */
export interface Records<Item extends Identified = Identified> {
  kind: Kind;
  /** By Clerk's id. Tombstones are found too. */
  find(id: string): Promise<Item | undefined>;
  count(): Promise<number>;
  /** Live rows that the mirror already held at a time, and that Clerk is sure to list, in order of id. */
  listLive(query: { heldAt: string; after: string | null; limit: number }): Promise<LiveRecord[]>;
  /** Called at the end of a sync run, to fill gaps that a listing leaves. It gives a sentence for each gap that remains. */
  afterSync?(run: { mayWrite: boolean; signal: AbortSignal }): Promise<string[]>;
  /** Called when sync has polled this kind. If Clerk refused to list it, this is given Clerk's error code. */
  afterPoll?(refusalCode: string | undefined): Promise<void>;
}

export interface ListableRecords<Item extends Identified> extends Records<Item> {
  /** Live records whose fields have these values, in order of id. A field may be one that readers are not shown. */
  list(filter: Record<string, string | undefined>, page: PageRequest): Promise<Page<Item>>;
}

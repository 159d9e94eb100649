import type { LiveRecord } from "#mirror/domain/listing.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Kind, Mode, SyncRun } from "../../domain/sync-run.ts";

/** Ids that a run remembers, in the database so that memory does not grow with them. */
export interface Notes {
  kind: Kind;
  /** Clerk's listing had these records. */
  listed?: LiveRecord[];
  /** The mirror holds these rows, and Clerk's listing did not have them. */
  unlisted?: LiveRecord[];
  /** This Clerk instance has listed these rows, which do not name it themselves. This note outlasts the run. */
  listedBy?: { instanceId: string; ids: string[] };
}

export interface SyncRunRepository {
  /** Also queues the job that will carry it out. */
  create(mode: Mode, force: boolean): Promise<SyncRun>;
  find(id: string): Promise<SyncRun | undefined>;
  list(page: PageRequest): Promise<Page<SyncRun>>;
  hasUnfinished(): Promise<boolean>;
  /** Marks the run as running, by this worker. Undefined if it has finished. */
  claim(id: string): Promise<SyncRun | undefined>;
  /** Saves the progress and the notes together. False if another worker has claimed the run since. */
  save(run: SyncRun, notes?: Notes): Promise<boolean>;
  finish(run: SyncRun, error: string | null): Promise<void>;
  withoutNoted<T extends LiveRecord>(run: SyncRun, kind: Kind, records: T[]): Promise<T[]>;
  listUnlisted(run: SyncRun, kind: Kind, after: string | null, limit: number): Promise<LiveRecord[]>;
  /** Those of the ids that any run has noted as listed by this Clerk instance. */
  findListedBy(instanceId: string, kind: Kind, ids: string[]): Promise<string[]>;
}

import type { Database, Definition, Migration } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { Commit, Records } from "#mirror/application/ports.ts";
import type { Kind } from "#mirror/domain/kind.ts";
import type { Owners } from "../application/owners.ts";
import type { Routes } from "./http.ts";

/** What a module keeps in the database. It is plain data, so it can be listed without composing anything. */
export interface ModuleSchema {
  migrations: Migration[];
  definitions?: Definition[];
  /** The kinds of record that it mirrors. */
  kinds?: Kind[];
  /** Its other tables that a batch loads or writes. */
  batchTables?: BatchTable[];
}

/** One line of the doctor's report. */
export interface Check {
  name: string;
  status: "ok" | "warn" | "fail";
  detail: string;
  advice?: string;
}

/** What a module of Rosterd's own brings to the root's list. */
export interface BuiltInModule {
  routes?: Routes;
  /** One for each of its kinds. */
  records?: Records[];
  /** After the migrations, and before the first request. */
  prepare?(): Promise<void>;
  /** Its lines of the doctor's report. */
  runChecks?(): Promise<Check[]>;
  /** Its fields of `GET /v1/status`. */
  readStatus?(): Promise<object>;
}

/** What the root hands to each module that mirrors something. */
export interface MirrorTools {
  database: Database;
  commit: Commit;
}

/** A module that mirrors more of Clerk, and that no other module needs. It is one line in the root. */
export interface MirrorModule extends ModuleSchema {
  compose(tools: MirrorTools & Owners): BuiltInModule;
}

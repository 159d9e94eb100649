import type { Definition, Migration } from "@rosterd/database";
import type { MirrorPorts } from "../application/create-mirror.ts";
import type { Mirror } from "../application/mirror.ts";
import type { Routes } from "./http.ts";
import type { TableTools } from "./record-table.ts";

/** What a module keeps in the database. It is plain data, so it can be listed without composing anything. */
export interface ModuleSchema {
  migrations: Migration[];
  definitions?: Definition[];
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
  mirrors?: Mirror[];
  /** After the migrations, and before the first request. */
  prepare?(): Promise<void>;
  /** Its lines of the doctor's report. */
  runChecks?(): Promise<Check[]>;
  /** Its fields of `GET /v1/status`. */
  readStatus?(): Promise<object>;
}

/** What the root hands to each module that mirrors something. */
export interface MirrorTools extends MirrorPorts, TableTools {}

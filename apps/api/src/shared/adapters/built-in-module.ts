import type { Migration } from "@rosterd/database";
import type { MirrorPorts } from "../application/create-mirror.ts";
import type { Mirror } from "../application/mirror.ts";
import type { Routes } from "./http.ts";
import type { TableTools } from "./record-table.ts";

/** What a module of Rosterd's own brings to the root's list. */
export interface BuiltInModule {
  migrations?: Migration[];
  routes?: Routes;
  mirrors?: Mirror[];
  /** After the migrations, and before the first request. */
  prepare?(): Promise<void>;
}

/** What the root hands to each module that mirrors something. */
export interface MirrorTools extends MirrorPorts, TableTools {}

import type { Migration } from "@rosterd/database";
import type { Mirror } from "../application/mirror.ts";
import type { Routes } from "./http.ts";

/** What a module of Rosterd's own brings to the root's list. */
export interface BuiltInModule {
  migrations?: Migration[];
  routes?: Routes;
  mirrors?: Mirror[];
}

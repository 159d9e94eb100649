import type { Schema } from "@rosterd/database";
import { MODULE_SCHEMAS } from "../composition.ts";
import { version } from "../config/package-files.ts";

/** Everything that Rosterd's own modules keep in the database, in the order in which it is applied. */
export const OWN_SCHEMA: Schema = {
  release: version,
  migrations: MODULE_SCHEMAS.flatMap(({ migrations }) => migrations),
  definitions: MODULE_SCHEMAS.flatMap(({ definitions = [] }) => definitions),
};

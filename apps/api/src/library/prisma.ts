/** `rosterd/prisma`: for prisma.config.ts. It opens no database. */
import { planMigrations } from "@rosterd/database";
import { OWN_SCHEMA } from "../app/schema.ts";

const EMPTY_DATABASE = { query: async () => [] };
const CREATE_TABLE = /\bcreate (?:unlogged )?table (?:if not exists )?(rosterd\.\w+)/gi;

const { statements } = await planMigrations(EMPTY_DATABASE, OWN_SCHEMA);
const created = [...statements.join("\n").matchAll(CREATE_TABLE)].flatMap(([, name]) => name ?? []);

/** Every table that this release keeps in the schema `rosterd`, for `tables.external`. A test compares it with a real database. */
export const externalTables: string[] = [...new Set(created)].sort();

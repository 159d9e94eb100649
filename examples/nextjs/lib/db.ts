import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import { Pool } from "pg";

// On globalThis, because Next.js evaluates this file again for each bundle and each reload.
const shared = globalThis as { db?: NodePgDatabase };

/** A function, so that a build needs no DATABASE_URL. */
export function getDb(): NodePgDatabase {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error("DATABASE_URL is not set.");
  shared.db ??= drizzle(new Pool({ connectionString, max: 5 }).on("error", console.error));
  return shared.db;
}

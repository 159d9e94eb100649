import { drizzle } from "drizzle-orm/node-postgres";
import { Pool } from "pg";
import { createRosterd, type Rosterd } from "rosterd";

// On globalThis, because Next.js evaluates this file again for each bundle and each reload.
const shared = globalThis as { pool?: Pool; rosterd?: Promise<Rosterd> };
shared.pool ??= new Pool({ connectionString: process.env.DATABASE_URL, max: 5 }).on("error", console.error);

export const db = drizzle(shared.pool);

/** Opened on first use, so that a build needs no database. A failure is not kept. */
export function getRosterd(): Promise<Rosterd> {
  shared.rosterd ??= createRosterd({ pool: shared.pool }).catch((error: unknown) => {
    shared.rosterd = undefined;
    throw error;
  });
  return shared.rosterd;
}

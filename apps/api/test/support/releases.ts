import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openDatabase } from "@rosterd/database";

export const RELEASES = join(import.meta.dirname, "../fixtures/releases");
export const recorded = (version, file) => readFileSync(join(RELEASES, version, file), "utf8");

/** A migrated template also holds the tables of the checkout's own modules, which may be in any schema. */
async function dropEverything(sql) {
  const schemas = await sql(
    "select quote_ident(nspname) as name from pg_namespace where nspname !~ '^(pg_|information_schema$)'",
  );
  await sql(`drop schema ${schemas.map(({ name }) => name)} cascade`);
  await sql("create schema public; grant usage on schema public to public");
}

/** A database as that release left it. `then` may add rows in that release's shape. */
export async function restored(createStorage, version, then = async (_sql) => {}) {
  const storage = await createStorage();
  const database = await openDatabase({ url: storage.env.DATABASE_URL, dataDir: storage.env.DATA_DIR, poolSize: 1 });
  await dropEverything(database.query);
  await database.query(recorded(version, "dump.sql"));
  await then(database.query);
  await database.close();
  return storage;
}

/** Release 0.1.0's tables with no rows but these applied events' deliveries, and whatever `rows` inserts. */
export function from010(createStorage, events, rows = "") {
  return restored(createStorage, "0.1.0", async (sql) => {
    await sql(
      "truncate rosterd.users, rosterd.organizations, rosterd.memberships, rosterd.deliveries, rosterd.sync_runs, rosterd_jobs.job",
    );
    await sql(rows);
    await sql(
      `insert into rosterd.deliveries (id, type, subject_id, status, payload)
       select 'msg_old' || lpad(n::text, 5, '0'), e->>'type', e#>>'{data,id}', 'applied', e::text
       from json_array_elements($1) with ordinality given(e, n)`,
      [JSON.stringify(events)],
    );
  });
}

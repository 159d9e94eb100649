import { StartupError } from "@rosterd/kernel";
import type { Database } from "./database.ts";

export interface Migration {
  /** `<module>/<number>-<what>`. Once released, neither the id nor the SQL ever changes. */
  id: string;
  sql: string;
}

/** Applies what is pending in the order given, all or nothing, and returns the ids that it applied. */
export function migrate(database: Database, migrations: Migration[]): Promise<string[]> {
  return database.transaction(async (tx) => {
    // Instances that start together take turns, and the later ones find nothing to do.
    await tx.query("set transaction isolation level read committed");
    await tx.query("select pg_advisory_xact_lock(hashtext('rosterd.migrations'))");
    // Even with "if not exists", creating a schema needs a right that a role given its schema may lack.
    const [schema] = await tx.query("select from pg_namespace where nspname = 'rosterd'");
    if (!schema) await tx.query("create schema rosterd");
    await tx.query(`create table if not exists rosterd.migrations (
      id text primary key,
      applied_at timestamptz not null default now()
    )`);

    const applied = (await tx.query<{ id: string }>("select id from rosterd.migrations")).map(({ id }) => id);
    const unknown = applied.filter((id) => !migrations.some((migration) => migration.id === id));
    if (unknown.length > 0) {
      throw new StartupError(
        `The database was migrated by a newer release (this one does not know ${unknown.join(", ")}): upgrade Rosterd.`,
      );
    }
    const pending = migrations.filter(({ id }) => !applied.includes(id));
    for (const { id, sql } of pending) {
      await tx.query(sql);
      await tx.query("insert into rosterd.migrations (id) values ($1)", [id]);
    }
    return pending.map(({ id }) => id);
  }, 0);
}

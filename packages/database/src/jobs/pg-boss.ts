/** pg-boss is loaded only when it is needed, so a process that only queues jobs starts sooner. */
import { logger, StartupError } from "@rosterd/kernel";
import type { PgBoss } from "pg-boss";
import type { Database } from "../database.ts";

export const JOBS_SCHEMA = "rosterd_jobs";
/** The version of pg-boss's tables that the SQL in this folder was written for. A test fails when pg-boss has another. */
export const JOBS_SCHEMA_VERSION = 48;

/** The statements that create pg-boss's tables, or bring them up to date from the version that is installed. */
export async function planJobTables(installed: number | undefined, createSchema: boolean): Promise<string[]> {
  if (installed === JOBS_SCHEMA_VERSION) return [];
  if (installed !== undefined && installed > JOBS_SCHEMA_VERSION) {
    throw new StartupError("The job tables were migrated by a newer release: upgrade Rosterd.");
  }
  const { getConstructionPlans, getMigrationPlans } = await import("pg-boss");
  const script =
    installed === undefined
      ? getConstructionPlans(JOBS_SCHEMA, { createSchema })
      : getMigrationPlans(JOBS_SCHEMA, installed);
  // The script runs in the transaction of our own migrations, with their time limits.
  return [script.replace(/^\s*BEGIN;(\s*SET LOCAL .*)*|^\s*COMMIT;/gm, "").replaceAll("INDEX CONCURRENTLY", "INDEX")];
}

/** pg-boss keeps the jobs, and all of its own polling is off, so that an idle database is left alone. */
export async function startBoss(database: Database): Promise<PgBoss> {
  const { PgBoss } = await import("pg-boss");
  const boss = new PgBoss({
    schema: JOBS_SCHEMA,
    backend: database.embedded ? "pglite" : "postgres",
    db: { executeSql: async (text, values) => ({ rows: await database.query(text, values) }) },
    migrate: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
    queueCacheIntervalSeconds: 86_400,
    // Handlers continue the trace that queued them, which a span per fetch would only bury.
    openTelemetry: { enabled: false },
  });
  return boss.on("error", (err) => logger.warn({ err }, "jobs.error")).start();
}

export async function withBoss(database: Database, work: (boss: PgBoss) => Promise<unknown>): Promise<void> {
  const boss = await startBoss(database);
  await work(boss).finally(() => boss.stop({ graceful: false }));
}

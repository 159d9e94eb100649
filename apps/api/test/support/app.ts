import { logger } from "@rosterd/kernel";
import { describe } from "vitest";
import "../../../../packages/kernel/test/telemetry.ts";
import { createApplication } from "../../src/app/application.ts";
import { loadSettings } from "../../src/config/settings.ts";
import { BASE_ENV, createClient } from "./client.ts";
import { HAS_POOLER, pooledStorage } from "./pooler.ts";
import { runningApps } from "./running-apps.ts";
import { migratedPostgresStorage, POSTGRES_URL, pgliteStorage } from "./storage.ts";

/**
 * Runs the suite on PostgreSQL when TEST_DATABASE_URL is set, and otherwise on PGlite, which is slow to start.
 * CI covers both, since the release suite runs `npm test` once more with no PostgreSQL.
 */
export function onEitherDatabase(title, suite) {
  if (POSTGRES_URL) describe(`${title}, on PostgreSQL`, () => suite(migratedPostgresStorage));
  else describe(`${title}, on PGlite`, () => suite(pgliteStorage));
}

/** For the slow suites, which CI runs only once. */
export function onBothDatabases(title, suite) {
  describe(`${title}, on PGlite`, () => suite(pgliteStorage));
  describe.skipIf(!POSTGRES_URL)(`${title}, on PostgreSQL`, () => suite(migratedPostgresStorage));
}

/** On either database, and on PostgreSQL behind PgBouncer. */
export function onEveryDatabase(title, suite) {
  onEitherDatabase(title, suite);
  describe.skipIf(!HAS_POOLER)(`${title}, behind a transaction pooler`, () => suite(pooledStorage));
}

/**
 * The real application in this process, on a database of its own, listening on loopback. It has the checkout's own
 * modules too, so a test that counts routes, queues or tables passes `{ modules: [] }` as its options.
 */
export async function startApp(createStorage, env = {}, extend = (_application) => {}, options = {}) {
  logger.level = "silent";
  const storage = await createStorage();
  const closers = [storage.drop];
  async function stop() {
    runningApps.delete(stop);
    for (const close of closers.splice(0)) await close();
  }
  runningApps.add(stop);
  const settings = loadSettings({ ...BASE_ENV, RATE_LIMIT_PER_MINUTE: "0", ...storage.env, ...env });
  const application = await createApplication(settings, { onShutdown: (close) => closers.unshift(close) }, options);
  await extend(application);
  return {
    ...createClient(await application.start()),
    storage,
    sql: application.database.query,
    /** Every row of every table, as text, to search for what must not be stored. */
    async dump() {
      const tables = await application.database.query(
        "select schemaname || '.' || tablename as name from pg_tables where schemaname like 'rosterd%'",
      );
      const rows = [];
      for (const { name } of tables) rows.push(await application.database.query(`select t::text from ${name} t`));
      return JSON.stringify(rows);
    },
    stop,
  };
}

import { randomUUID } from "node:crypto";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

export const POSTGRES_URL = process.env.TEST_DATABASE_URL;

export const scratchFolder = () => mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), "rosterd-"));

export async function sql(url, text, values?) {
  const client = new pg.Client({ connectionString: url });
  client.on("error", () => {});
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

async function createDatabase(serverUrl, template) {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await sql(serverUrl, `create database ${name} template ${template}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    env: { DATABASE_URL: url.href },
    url: url.href,
    drop: () => sql(serverUrl, `drop database ${name} with (force)`),
  };
}

/** An empty PostgreSQL database of its own, as the settings that lead to it. */
export const postgresStorage = (serverUrl = POSTGRES_URL) => createDatabase(serverUrl, "template1");

/** A PostgreSQL database of its own that is already migrated, which is quicker to start on. */
export const migratedPostgresStorage = () =>
  createDatabase(POSTGRES_URL, process.env.TEST_TEMPLATE_DATABASE ?? "template1");

/** A PGlite database of its own that is already migrated. */
export async function pgliteStorage() {
  const folder = scratchFolder();
  cpSync(process.env.TEST_TEMPLATE, folder, { recursive: true });
  return { env: { DATA_DIR: folder }, drop: async () => {} };
}

/** The faster one that there is, for tests that are not about the database. */
export const anyStorage = () => (POSTGRES_URL ? migratedPostgresStorage() : pgliteStorage());

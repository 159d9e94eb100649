import type { Database } from "@rosterd/database";
import { loadDotenv, logger, logToStandardError, readSettings, setIdentity, startTelemetry } from "@rosterd/kernel";
import { describeDatabase, isServerless } from "../../config/database-location.ts";
import { version } from "../../config/package-files.ts";
import { explaining, findMisplaced } from "../../config/setting-aliases.ts";
import { coreSettings } from "../../config/settings.ts";
import { refuseEmbeddedIfAppHasDatabase } from "./env-file.ts";
import { printable } from "./output.ts";

function checkDatabaseUrl({
  NODE_ENV,
  DATABASE_URL,
}: {
  NODE_ENV?: string;
  DATABASE_URL?: string;
}): Record<string, string> {
  if (DATABASE_URL) return {};
  if (NODE_ENV === "production") return { DATABASE_URL: "is required in production" };
  const isBuildOnVercel = Boolean(process.env.VERCEL && process.env.CI);
  const isDeployed = isServerless(process.env) || isBuildOnVercel;
  return isDeployed && !process.env.DATA_DIR ? { DATABASE_URL: "is required in a deployed app" } : {};
}

/** For a command that needs no running service: opens the database that the settings name, and closes it afterwards. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  loadDotenv();
  refuseEmbeddedIfAppHasDatabase();
  const { NODE_ENV, DATABASE_URL, DATA_DIR, DATABASE_WAIT_SECONDS } = coreSettings;
  const misplaced = findMisplaced(process.env, { only: "DATABASE_URL" });
  const settings = explaining(misplaced, () =>
    readSettings({ NODE_ENV, DATABASE_URL, DATA_DIR, DATABASE_WAIT_SECONDS }, process.env, checkDatabaseUrl),
  );
  for (const sentence of misplaced) console.error(sentence);
  const { openDatabase } = await import("@rosterd/database");

  logToStandardError();
  setIdentity({ service: "rosterd", version, env: settings.NODE_ENV });
  const stopTelemetry = await startTelemetry("rosterd");
  const { DATABASE_URL: url, DATA_DIR: dataDir, DATABASE_WAIT_SECONDS: waitSeconds } = settings;
  const database = await openDatabase({ url, dataDir, waitSeconds, poolSize: 1 });
  // On standard error, since standard output may be JSON or SQL.
  console.error(printable(`Opened ${describeDatabase(settings)}.`));
  try {
    logger.level = "warn";
    return await work(database);
  } finally {
    await database.close();
    await stopTelemetry().catch(() => {});
  }
}

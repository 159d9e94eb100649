import { loadDotenv, logger, logToStandardError, readSettings, setIdentity, startTelemetry } from "@rosterd/kernel";
import { Command } from "commander";
import { version } from "../package-files.ts";
import { coreSettings } from "../settings.ts";
import { explaining, findMisplaced } from "../usual-names.ts";
import { report } from "./support/output.ts";

export const migrateCommand = new Command("migrate")
  .description("bring the database up to date, and exit")
  .option("--print", "write the pending SQL, and change nothing")
  .action(async (options: { json?: boolean; print?: boolean }) => {
    loadDotenv();
    const { NODE_ENV, DATABASE_URL, DATA_DIR, DATABASE_WAIT_SECONDS } = coreSettings;
    const misplaced = findMisplaced(process.env, { only: "DATABASE_URL" });
    const settings = explaining(misplaced, () =>
      readSettings({ NODE_ENV, DATABASE_URL, DATA_DIR, DATABASE_WAIT_SECONDS }, process.env, (given) =>
        given.NODE_ENV === "production" && !given.DATABASE_URL ? { DATABASE_URL: "is required in production" } : {},
      ),
    );
    for (const sentence of misplaced) console.error(sentence);
    const { migrate, openDatabase, planMigrations, scriptOf } = await import("@rosterd/database");
    const { ownMigrations, withCheckoutModules } = await import("../application.ts");

    logToStandardError();
    setIdentity({ service: "rosterd", version, env: settings.NODE_ENV });
    const stopTelemetry = await startTelemetry("rosterd");
    const { DATABASE_URL: url, DATA_DIR: dataDir, DATABASE_WAIT_SECONDS: waitSeconds } = settings;
    const database = await openDatabase({ url, dataDir, waitSeconds, poolSize: 1 });
    try {
      logger.level = "warn";
      const [migrations, added] = [await ownMigrations(database), withCheckoutModules()];
      if (options.print) {
        const plan = await planMigrations(database, migrations, added);
        const sql = scriptOf(plan);
        process.stdout.write(options.json ? `${JSON.stringify({ pending: plan.pending, sql }, null, 2)}\n` : sql);
      } else {
        const applied = await migrate(database, migrations, added);
        report(options, { applied }, [...applied.map((id) => `Applied ${id}`), "The database is up to date."]);
      }
    } finally {
      await database.close();
      await stopTelemetry().catch(() => {});
    }
  });

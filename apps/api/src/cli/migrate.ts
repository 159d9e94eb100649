import { loadDotenv, readSettings, startTelemetry } from "@rosterd/kernel";
import { Command } from "commander";
import { coreSettings } from "../settings.ts";
import { report } from "./support/output.ts";

export const migrateCommand = new Command("migrate")
  .description("bring the database up to date, and exit")
  .action(async (options: { json?: boolean }) => {
    loadDotenv();
    const { NODE_ENV, DATABASE_URL, DATA_DIR } = coreSettings;
    const settings = readSettings({ NODE_ENV, DATABASE_URL, DATA_DIR }, process.env, (given) =>
      given.NODE_ENV === "production" && !given.DATABASE_URL ? { DATABASE_URL: "is required in production" } : {},
    );
    const { createJobQueue, migrate, openDatabase } = await import("@rosterd/database");
    const { migrations } = await import("../composition.ts");

    const stopTelemetry = await startTelemetry("rosterd");
    const database = await openDatabase({ url: settings.DATABASE_URL, dataDir: settings.DATA_DIR, poolSize: 1 });
    try {
      const applied = await migrate(database, migrations);
      // pg-boss migrates its own tables as it starts.
      const jobs = createJobQueue(database);
      await jobs.start().finally(jobs.stop);
      report(options, { applied }, [...applied.map((id) => `Applied ${id}`), "The database is up to date."]);
    } finally {
      await database.close();
      await stopTelemetry().catch(() => {});
    }
  });

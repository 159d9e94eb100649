import { Command } from "commander";
import { withDatabase } from "./support/open-database.ts";
import { report } from "./support/output.ts";

export const migrateCommand = new Command("migrate")
  .description("bring the database up to date, and exit")
  .option("--print", "print the pending SQL, and change nothing")
  .action((options: { json?: boolean; print?: boolean }) =>
    withDatabase(async (database) => {
      const { migrate, planMigrations, scriptOf } = await import("@rosterd/database");
      const { withCheckoutModules } = await import("../app/application.ts");
      const { OWN_SCHEMA } = await import("../app/schema.ts");
      if (options.print) {
        const plan = await planMigrations(database, OWN_SCHEMA, withCheckoutModules());
        const sql = scriptOf(plan);
        process.stdout.write(options.json ? `${JSON.stringify({ pending: plan.pending, sql }, null, 2)}\n` : sql);
      } else {
        const applied = await migrate(database, OWN_SCHEMA, withCheckoutModules());
        report(options, { applied }, [...applied.map((id) => `Applied ${id}`), "The database is up to date."]);
      }
    }),
  );

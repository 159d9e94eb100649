import { loadDotenv } from "@rosterd/kernel";
import { Command } from "commander";
import { refuseEmbeddedIfAppHasDatabase } from "./support/env-file.ts";

export const serveCommand = new Command("serve")
  .description("migrate the database and run the service")
  .action(async ({ json }: { json?: boolean }) => {
    loadDotenv();
    refuseEmbeddedIfAppHasDatabase();
    if (json) process.env.LOG_FORMAT = "json";
    await (await import("#library/index.ts")).serve();
  });

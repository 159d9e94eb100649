import { Command } from "commander";

export const serveCommand = new Command("serve")
  .description("migrate the database and run the service")
  .action(async ({ json }: { json?: boolean }) => {
    if (json) process.env.LOG_FORMAT = "json";
    await (await import("#library/index.ts")).serve();
  });

#!/usr/bin/env node
import { describeError } from "@rosterd/kernel";
import { Command } from "commander";
import { version } from "../config/package-files.ts";
import { backfillCommand } from "./backfill.ts";
import { changesCommand } from "./changes.ts";
import { consoleCommand } from "./console.ts";
import { deliveriesCommand } from "./deliveries.ts";
import { demoCommand } from "./demo.ts";
import { doctorCommand } from "./doctor.ts";
import { importCommand } from "./import.ts";
import { initCommand } from "./init.ts";
import { jobsCommand } from "./jobs.ts";
import { linkCommands } from "./link.ts";
import { migrateCommand } from "./migrate.ts";
import { newModuleCommand } from "./new-module.ts";
import { reconcileCommand } from "./reconcile.ts";
import { replayCommand } from "./replay.ts";
import { rlsCommands } from "./rls.ts";
import { sendCommand } from "./send.ts";
import { serveCommand } from "./serve.ts";
import { statusCommand } from "./status.ts";
import { loadEnvFiles } from "./support/env-file.ts";
import { printable } from "./support/output.ts";
import { tokenCommand } from "./token.ts";

const program = new Command("rosterd")
  .description("Keeps Clerk's users, organizations, billing and the rest correct in PostgreSQL.")
  .version(version)
  .option("--env-file <path>", "read settings from this file, before .env", (path, earlier?: string[]) => [
    ...(earlier ?? []),
    path,
  ])
  .hook("preAction", (root) => loadEnvFiles(root.opts().envFile));

for (const command of [
  serveCommand,
  migrateCommand,
  ...linkCommands,
  ...rlsCommands,
  sendCommand,
  demoCommand,
  statusCommand,
  deliveriesCommand,
  replayCommand,
  changesCommand,
  backfillCommand,
  reconcileCommand,
  importCommand,
  jobsCommand,
  doctorCommand,
  consoleCommand,
  tokenCommand,
  initCommand,
  newModuleCommand,
]) {
  command.configureHelp({ showGlobalOptions: true });
  program.addCommand(command.option("--json", "print JSON").showHelpAfterError("Add --help for usage."));
}

try {
  await program.parseAsync();
} catch (error) {
  const message = describeError(error);
  if (process.argv.includes("--json")) console.log(JSON.stringify({ error: message }));
  console.error(printable(message));
  process.exitCode = 1;
}

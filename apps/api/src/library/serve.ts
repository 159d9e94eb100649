import { configureLogging, type Lifecycle, logger, type OnError, runService } from "@rosterd/kernel";
import { createApplication, withCheckoutModules } from "../app/application.ts";
import { describeDatabase } from "../config/database-location.ts";
import { version } from "../config/package-files.ts";
import { loadSettings } from "../config/settings.ts";
import type { Module } from "./module.ts";

/** The whole process: `.env`, telemetry, logs, signals and the exit code. Resolves once it listens. */
export async function serve(options: { modules?: readonly Module[]; onError?: OnError } = {}): Promise<void> {
  async function start(lifecycle: Lifecycle): Promise<void> {
    const modules = withCheckoutModules(options.modules);
    const settings = loadSettings(process.env, { moduleSchemas: modules.map((module) => module.settings ?? {}) });
    lifecycle.shutdownTimeoutMs = settings.SHUTDOWN_TIMEOUT_MS;
    await configureLogging(settings, options.onError);
    logger.info({ names: settings.namesSet }, "env.validated");

    const application = await createApplication(settings, lifecycle, { modules });
    logger.info(`Opened ${describeDatabase(settings)}.`);
    const url = await application.start();
    logger.info({ url }, `Rosterd is listening on ${url}`);

    if (settings.NODE_ENV !== "production") {
      const rosterd = /^(start|dev|cli)$/.test(process.env.npm_lifecycle_event ?? "") ? "npm run cli --" : "rosterd";
      logger.info(`Try next: "${rosterd} send user.created" or "${rosterd} demo", then "${rosterd} console" to look.`);
    }
  }
  await runService("rosterd", start, version);
}

import { setFlagsFromString } from "node:v8";
import { configureLogging, logger, runService } from "@rosterd/kernel";
import { createApplication } from "./composition.ts";
import { loadSettings } from "./settings.ts";

// On a machine with much memory, V8 would let garbage grow to four times the live heap before collecting it.
setFlagsFromString("--heap-growing-percent=25");

await runService("rosterd", async (lifecycle) => {
  const settings = loadSettings(process.env);
  lifecycle.shutdownTimeoutMs = settings.SHUTDOWN_TIMEOUT_MS;
  await configureLogging(settings);
  for (const sentence of settings.misplaced) logger.warn(sentence);

  const application = await createApplication(settings, lifecycle);
  const url = await application.start();
  logger.info({ url }, `Rosterd is listening on ${url}`);

  if (settings.NODE_ENV !== "production") {
    const rosterd = /^(start|dev|cli)$/.test(process.env.npm_lifecycle_event ?? "") ? "npm run cli --" : "rosterd";
    logger.info(`Try next: "${rosterd} send user.created", then "${rosterd} console" to see what became of it.`);
  }
});

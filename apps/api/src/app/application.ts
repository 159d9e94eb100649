import {
  type Database,
  type DatabaseOptions,
  HOW_TO_VERIFY,
  type JobQueue,
  migrate,
  openDatabase,
} from "@rosterd/database";
import { type Lifecycle, logger, SettingsError, StartupError } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import { addModules, checkNames, type InCheckoutModule, servicesOf, warnOfOurSchemas } from "#library/added-modules.ts";
import { type Changes, followChanges } from "#library/changes.ts";
import { applyDeclaredLinks, type Link } from "#library/links.ts";
import type { Module, Services } from "#library/module.ts";
import type { Subscribe } from "#shared/application/ports.ts";
import { checkoutModules, compose } from "../composition.ts";
import { poolHasNoHost } from "../config/database-location.ts";
import type { Settings } from "../config/settings.ts";
import { OWN_SCHEMA } from "./schema.ts";

export interface Application extends Services {
  app: FastifyInstance;
  database: Database;
  subscribe: Subscribe;
  webhookPath: string;
  changes: Changes;
  /** Makes it ready to take requests. Routes and subscriptions are added before this. */
  prepare(): Promise<void>;
  runJobs(maxSeconds: number): Promise<boolean>;
  runJobsIfDue: JobQueue["runIfDue"];
  startJobs: JobQueue["start"];
  /** Prepares it, starts the job workers, listens, and resolves to the URL. */
  start(): Promise<string>;
}

/** The checkout's own modules, and then these. */
export function withCheckoutModules(modules: readonly Module[] = []): InCheckoutModule[] {
  const all = [...new Set([...checkoutModules, ...modules])];
  checkNames(all);
  return all;
}

interface ApplicationOptions extends Pick<DatabaseOptions, "pool"> {
  modules?: InCheckoutModule[];
  links?: readonly Link[];
}

async function openNamedDatabase(
  settings: Settings,
  pool: DatabaseOptions["pool"],
  signal?: AbortSignal,
): Promise<Database> {
  const { DATABASE_URL: url, DATA_DIR: dataDir, DATABASE_POOL_SIZE: poolSize } = settings;
  const options = { pool, url, dataDir, poolSize, signal };
  if (!pool || url || !poolHasNoHost(pool, process.env))
    return openDatabase({ ...options, waitSeconds: settings.DATABASE_WAIT_SECONDS });
  // pg's defaults may lead to a database, so they get one try.
  return openDatabase(options).catch((error: unknown) => {
    if (!(error instanceof StartupError)) throw error;
    throw new SettingsError(
      ["DATABASE_URL is not set, and the pool that was passed in names no server"],
      [error.message],
    );
  });
}

/** Opens the database, composes the modules and migrates. `settings.ofModules` goes with `modules`. */
export async function createApplication(
  settings: Settings,
  lifecycle: Pick<Lifecycle, "onShutdown"> & Partial<Lifecycle>,
  { modules = checkoutModules, links = [], pool }: ApplicationOptions = {},
): Promise<Application> {
  for (const sentence of settings.misplaced) logger.warn(sentence);
  const database = await openNamedDatabase(settings, pool, lifecycle.stopping);
  lifecycle.onShutdown(database.close);
  if (database.encryption === "unverified") logger.warn(`The database's certificate is not verified. ${HOW_TO_VERIFY}`);

  const { server, jobs, events, webhooks, ...composed } = await compose(settings, database, lifecycle);
  const applied = await migrate(database, OWN_SCHEMA, modules);
  if (applied.length > 0) logger.info({ applied }, "database.migrated");
  warnOfOurSchemas(modules, applied);
  await applyDeclaredLinks(database, links);

  const services = servicesOf(composed.finders);
  await addModules(modules, { settings, database, jobs, services, subscribe: events.subscribe, app: server.app });

  let prepared: Promise<void> | undefined;
  async function prepare(): Promise<void> {
    lifecycle.onShutdown(jobs.stop);
    lifecycle.onShutdown(server.stop);
    await Promise.all([composed.prepare(), server.app.ready()]);
  }

  const application: Application = {
    ...services,
    app: server.app,
    database,
    subscribe: events.subscribe,
    webhookPath: webhooks.path,
    changes: followChanges(composed.feed.listChanges, server.draining),
    prepare() {
      prepared ??= prepare();
      return prepared;
    },
    runJobs: jobs.runDue,
    runJobsIfDue: jobs.runIfDue,
    startJobs: jobs.start,
    async start() {
      await application.prepare();
      await jobs.start();
      return server.listen(settings.HOST, settings.PORT);
    },
  };
  return application;
}

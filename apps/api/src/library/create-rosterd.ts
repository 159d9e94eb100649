import { setImmediate as nextTurn } from "node:timers/promises";
import type { DatabaseOptions } from "@rosterd/database";
import { type OnError, openGuestLogs, logger as ownLogger, setIdentity, withSpan } from "@rosterd/kernel";
import { type Application, createApplication, withCheckoutModules } from "../app/application.ts";
import { version } from "../config/package-files.ts";
import { loadSettings } from "../config/settings.ts";
import type { Change, ChangesOptions } from "./changes.ts";
import { respond } from "./fetch.ts";
import type { Link } from "./links.ts";
import type { Module, Services } from "./module.ts";

type LogMethod = (fields: object, message?: string) => void;

export interface RosterdOptions {
  modules?: readonly Module[];
  /** Your tables that follow users or organizations. */
  links?: readonly Link[];
  /** In place of `process.env`, and not merged with it. */
  env?: Record<string, string | undefined>;
  /** A `Pool` of pg, in place of DATABASE_URL. It is left open. */
  pool?: { connect(): Promise<unknown> };
  /** A pino logger, in place of standard output. */
  logger?: { level: string } & Record<"fatal" | "error" | "warn" | "info" | "debug" | "trace", LogMethod>;
  /** For an error tracker. It is told of unexpected errors, redacted as in the logs. */
  onError?: OnError;
  /** The path that `fetch` and `listen` serve everything under, such as "/api/rosterd". */
  basePath?: string;
  /** With this, the jobs that are due run after each response. It is handed their promise, which never rejects. */
  waitUntil?(work: Promise<void>): unknown;
  /** How long jobs may run after a response. The default is 20. */
  jobSeconds?: number;
}

export interface Rosterd extends Services {
  /** The webhook route, whatever the request's path. */
  handleWebhook(request: Request): Promise<Response>;
  /** The whole API. */
  fetch(request: Request): Promise<Response>;
  /** Serves on HOST and PORT and runs jobs, until `close`. Resolves to the URL. */
  listen(): Promise<string>;
  /** Runs jobs until `close`, and opens no socket. It is for a process that stays alive. */
  startJobs(): Promise<void>;
  /** Does what is due and returns, after `maxSeconds` (20) at the latest. Without `done`, some of it is left. */
  runJobs(options?: { maxSeconds?: number }): Promise<{ done: boolean }>;
  /** Follows the feed, and waits for more, until the signal or `close`. It rides out an outage of the database. */
  changes(options?: ChangesOptions): AsyncIterableIterator<Change>;
  close(): Promise<void>;
}

/** A framework's way to start work once the response has left. The option `waitUntil` takes its place. */
export type AfterResponse = (work: () => Promise<void>) => void;

const JOB_SECONDS = 20;

function checkSeconds(name: string, seconds: number): void {
  if (!(seconds > 0 && seconds <= 86_400)) throw new RangeError(`${name} must be above 0, and at most a day.`);
}

/** Rosterd as a guest in your process: migrated, and ready for requests. A bad setting throws a `StartupError`. */
export function createRosterd(options: RosterdOptions = {}): Promise<Rosterd> {
  return openRosterd(options);
}

export async function openRosterd(
  { env = process.env, pool, logger, basePath, waitUntil, jobSeconds = JOB_SECONDS, ...options }: RosterdOptions,
  afterResponse?: AfterResponse,
): Promise<Rosterd> {
  checkSeconds("jobSeconds", jobSeconds);
  const modules = withCheckoutModules(options.modules);
  const moduleSchemas = modules.map((module) => module.settings ?? {});
  const settings = loadSettings(env, { moduleSchemas, guest: { hasPool: pool !== undefined, basePath } });
  setIdentity({ service: env.OTEL_SERVICE_NAME || "rosterd", version, env: settings.NODE_ENV });
  const { inLogs, close: closeLogs } = await openGuestLogs(settings, logger, options.onError);
  const closers: (() => Promise<unknown>)[] = [closeLogs];
  let closing: Promise<void> | undefined;
  let listening: Promise<string> | undefined;

  // Last in, first out, and one that fails does not keep the others open.
  const closeAll = (): Promise<unknown> => closers.reduce((before, next) => before.finally(next), Promise.resolve());
  function close(): Promise<void> {
    closing ??= inLogs(closeAll).then(() => {});
    return closing;
  }

  async function open(): Promise<Application> {
    ownLogger.info({ names: settings.namesSet }, "env.validated");
    const lifecycle = { onShutdown: (closer: () => Promise<unknown>) => void closers.unshift(closer) };
    const application = await createApplication(settings, lifecycle, {
      modules,
      links: options.links,
      pool: pool as DatabaseOptions["pool"],
    });
    await application.prepare();
    return application;
  }
  const application = await inLogs(() => withSpan("service.start", open, {})).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  const whileOpen =
    <Args extends unknown[], T>(work: (...args: Args) => Promise<T>) =>
    (...args: Args): Promise<T> =>
      closing ? Promise.reject(new Error("This Rosterd has been closed.")) : inLogs(() => work(...args));
  const { app, users, organizations } = application;

  async function runDueJobs(): Promise<void> {
    if (!closing) await inLogs(() => application.runJobsIfDue(jobSeconds));
  }
  function scheduleDueJobs(): void {
    if (listening) return;
    try {
      if (waitUntil) waitUntil(nextTurn().then(runDueJobs));
      else afterResponse?.(runDueJobs);
    } catch (err) {
      // The call's own work is committed, and its answer must say so.
      ownLogger.warn({ err }, "jobs.wait-until.failed");
    }
  }
  /** For the calls that answer a request or can queue a job. */
  const thenRunJobs = <Args extends unknown[], T>(work: (...args: Args) => Promise<T>) =>
    whileOpen((...args: Args) => work(...args).finally(scheduleDueJobs));

  return {
    handleWebhook: thenRunJobs((request: Request) =>
      respond(app, request, settings.basePath + application.webhookPath),
    ),
    fetch: thenRunJobs((request: Request) => respond(app, request)),
    listen: whileOpen(() => {
      listening ??= application.start();
      return listening;
    }),
    startJobs: whileOpen(application.startJobs),
    runJobs: whileOpen(async ({ maxSeconds = JOB_SECONDS } = {}) => {
      checkSeconds("maxSeconds", maxSeconds);
      return { done: await application.runJobs(maxSeconds) };
    }),
    changes: (options) => inLogs(() => application.changes(options)),
    has: whileOpen(application.has),
    users: { get: whileOpen(users.get), ensure: thenRunJobs(users.ensure) },
    organizations: {
      get: whileOpen(organizations.get),
      getMembership: whileOpen(organizations.getMembership),
      ensureMembership: thenRunJobs(organizations.ensureMembership),
    },
    close,
  };
}

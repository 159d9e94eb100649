import type { Database, JobQueue } from "@rosterd/database";
import { BadRequestError, logger, NotFoundError, reportError, StartupError, withSpan } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import { idOf } from "#shared/domain/clerk-json.ts";
import type { Identified } from "#shared/domain/records.ts";
import { parseCron, type Settings } from "../config/settings.ts";
import type {
  Composed,
  Membership,
  Module,
  ModuleContext,
  Organization,
  Question,
  Schedule,
  Services,
  Subscribe,
  User,
} from "./module.ts";

/** In a checkout, a module may use all of `@rosterd/database`. */
export interface InCheckoutModule extends Omit<Module, "compose"> {
  compose(context: ModuleContext & { database: Database }): Composed | Promise<Composed>;
}

export interface Finders {
  has(question: Question & { userId: string; organizationId?: string }): Promise<boolean>;
  findUser(id: string): Promise<User | undefined>;
  ensureUser(clerkUserId: string): Promise<User>;
  findOrganization(id: string): Promise<Organization | undefined>;
  findMembershipOf(pair: { organizationId: string; identityProviderUserId: string }): Promise<Membership | undefined>;
  ensureMembership: Finders["findMembershipOf"];
}

/** A tombstone is nothing. */
const live = <Row extends Identified>(row: Row | undefined): Row | undefined => (row?.deletedAt ? undefined : row);

// A missing id, as of a visitor who is not signed in, must not match anyone or become a user.
function checked(id: unknown): string {
  if (idOf(id) === id && id !== null) return id as string;
  throw new BadRequestError("The id must be a string of 1 to 255 characters");
}

export function servicesOf({
  findUser,
  ensureUser,
  findOrganization,
  findMembershipOf,
  ensureMembership,
  has,
}: Finders): Services {
  return {
    async has({ userId, organizationId, role, permission, plan, feature, ...others }) {
      // Left out, a misspelt condition would let everyone in who meets the rest.
      const [unknown] = Object.keys(others);
      if (unknown)
        throw new BadRequestError(
          `has() takes userId, organizationId, role, permission, plan and feature, not ${unknown}`,
        );
      if (!userId) return false;
      return has({
        userId: checked(userId),
        organizationId: organizationId ? checked(organizationId) : undefined,
        role,
        permission,
        plan,
        feature,
      });
    },
    users: {
      get: async (id) => live(await findUser(checked(id))),
      async ensure(id) {
        if (!checked(id).startsWith("user_"))
          throw new BadRequestError("The id must be Clerk's, which starts with user_");
        const user = live(await ensureUser(id));
        if (!user) throw new NotFoundError("User");
        return user;
      },
    },
    organizations: {
      get: async (id) => live(await findOrganization(checked(id))),
      getMembership: async (id, userId) =>
        live(await findMembershipOf({ organizationId: checked(id), identityProviderUserId: checked(userId) })),
      ensureMembership: async (id, userId) =>
        live(await ensureMembership({ organizationId: checked(id), identityProviderUserId: checked(userId) })),
    },
  };
}

/** A warning and no refusal, since release 0.1.0's generator put tables there. */
export function warnOfOurSchemas(modules: InCheckoutModule[], applied: string[]): void {
  const creates =
    /\bcreate\s+(?:\w+\s+){0,2}(?:table|view|type|function|sequence)\s+(?:if not exists\s+)?"?rosterd(?:_jobs)?"?\./i;
  for (const { name, migrations = [] } of modules) {
    if (applied.some((id) => id.startsWith(`added:${name}/`)) && migrations.some(({ sql }) => creates.test(sql))) {
      logger.warn(
        `The module ${name} creates objects in Rosterd's schema, where a later release may need the name: use your own.`,
      );
    }
  }
}

interface Dependencies {
  settings: Settings;
  database: Database;
  jobs: JobQueue;
  services: Services;
  subscribe: Subscribe;
  app: FastifyInstance;
}

function defineSchedule({ jobs, settings }: Dependencies, module: string, { name, cron, handle }: Schedule): void {
  const schedule = `${module}.${name}`;
  try {
    if (!/^[a-z][a-z0-9-]{0,79}$/.test(name))
      throw new Error("must have a name of lower-case letters, digits and dashes");
    parseCron(cron);
  } catch (error) {
    throw new StartupError(`The schedule ${schedule} ${(error as Error).message}.`);
  }
  const run: Schedule["handle"] = async (job) => {
    try {
      await handle(job);
    } catch (err) {
      // An attempt that a shutdown or a time limit cuts off runs again, and is not counted.
      if (job.signal.aborted) throw err;
      logger.error({ schedule, attempt: job.attempt, err }, "schedule.failed");
      if (job.attempt > settings.JOB_RETRY_LIMIT) reportError(err, { source: "job", queue: `schedule.${schedule}` });
      throw err;
    }
  };
  jobs.define({
    name: `schedule.${schedule}`,
    cron,
    concurrency: "one-overall",
    startsOver: true,
    retryLimit: settings.JOB_RETRY_LIMIT,
    retryDelaySeconds: settings.JOB_RETRY_DELAY_SECONDS,
    maxRetryDelaySeconds: 3600,
    handle: async (_data, job) => void (await withSpan(`schedule ${schedule}`, () => run(job), { from: {} })),
  });
}

export function checkNames(modules: InCheckoutModule[]): void {
  const twice = modules.find(({ name }, index) => modules.findIndex((other) => other.name === name) !== index);
  if (twice) throw new StartupError(`Two modules are named ${twice.name}: give each its own name.`);
}

export async function addModules(modules: InCheckoutModule[], dependencies: Dependencies): Promise<void> {
  const { settings, database, services, subscribe, app } = dependencies;
  for (const [index, module] of modules.entries()) {
    const schedule = (each: Schedule): void => defineSchedule(dependencies, module.name, each);
    const composed = await module.compose({
      ...services,
      database,
      subscribe,
      schedule,
      settings: settings.ofModules[index] ?? {},
    });
    if (composed?.routes) await app.register(composed.routes);
  }
}

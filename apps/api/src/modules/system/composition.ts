import type { StatusResponse } from "@rosterd/contracts/system";
import type { Database } from "@rosterd/database";
import { createCache, describeError } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { clientLogsRoute } from "./adapters/http/client-logs-route.ts";
import { describeRoutes } from "./adapters/http/openapi.ts";
import { pages } from "./adapters/http/pages.ts";
import { systemRoutes } from "./adapters/http/routes.ts";
import { probeAccess, probeClerk, probeDatabase } from "./adapters/probes.ts";
import { type Counts, createGetStatusUseCase, type StatusDependencies } from "./application/use-cases/get-status.ts";
import { type Check, diagnose, type Instances, type SetUp } from "./domain/diagnosis.ts";

export type { SetUp };

interface Dependencies extends Omit<StatusDependencies, "cache"> {
  /** The other modules, which add their own checks and status. */
  modules: Pick<BuiltInModule, "runChecks" | "readStatus">[];
  /** What the doctor needs to know of the settings. */
  setUp: SetUp;
  jwtKey: string | undefined;
  database: Database;
  clerk: ClerkApi | undefined;
  version: string;
  environment: string;
  consoleDir: string;
  isStopping(): boolean;
  instance: { describe(): Promise<Instances>; askKeyInstance(): Promise<string | undefined> };
}

export interface SystemModule extends BuiltInModule {
  describeRoutes(app: FastifyInstance): Promise<void>;
}

export function createSystemModule(dependencies: Dependencies): SystemModule {
  const { setUp, jwtKey, database, clerk, version, consoleDir, isStopping, deliveries, instance } = dependencies;
  const cache = createCache<Counts>({ name: "status", maxEntries: 1, ttlMs: 3000 });
  const getStatus = createGetStatusUseCase({ ...dependencies, cache });
  const about = {
    version,
    environment: dependencies.environment,
    database: database.embedded ? "pglite" : "postgresql",
    syncEnabled: Boolean(clerk),
  } as const;

  async function findUnreadiness(): Promise<string | undefined> {
    if (isStopping()) return "The service is shutting down";
    const probe = await probeDatabase(database);
    return "problem" in probe ? probe.problem : undefined;
  }

  async function runChecks(): Promise<Check[]> {
    const [server, access, instances, keyInstance] = await Promise.all([
      probeDatabase(database),
      probeAccess(database),
      // A database or a Clerk that does not answer has a check of its own.
      instance.describe().catch(() => undefined),
      instance.askKeyInstance().catch(() => undefined),
    ]);
    const own = diagnose({
      database: server,
      ...access,
      instances,
      keyInstance,
      ...setUp,
      clerk: clerk && (await probeClerk(clerk, jwtKey)),
      refusals: deliveries.recentRefusals(),
    });
    // A module's checks need the database, and the first check says so when it does not answer.
    if ("problem" in server) return own;
    // A role that lacks a right makes a check throw, and the report is needed most then.
    const unchecked = (error: unknown): Check => ({
      name: "other checks",
      status: "fail",
      detail: `A check could not be made: ${describeError(error)}.`,
      advice: "Fix what the checks above report, and run the doctor again.",
    });
    const ofModules = await Promise.all(
      dependencies.modules.map((module) => module.runChecks?.().catch(unchecked) ?? []),
    );
    return [...own, ...ofModules.flat()];
  }

  async function readStatus(): Promise<StatusResponse> {
    const ofModules = await Promise.all(dependencies.modules.map((module) => module.readStatus?.()));
    return Object.assign({ instances: await instance.describe() }, about, await getStatus(), ...ofModules);
  }

  return {
    describeRoutes: (app) => describeRoutes(app, version),
    async routes(app) {
      await app.register(
        systemRoutes({
          findUnreadiness,
          runChecks,
          getStatus: readStatus,
        }),
      );
      await app.register(clientLogsRoute());
      await app.register(pages(consoleDir));
    },
  };
}

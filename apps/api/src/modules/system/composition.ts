import type { Database } from "@rosterd/database";
import { createCache } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { Settings } from "../../settings.ts";
import type { ClerkApi } from "../../shared/adapters/clerk-api.ts";
import type { Routes } from "../../shared/adapters/http.ts";
import { clientLogsRoute } from "./adapters/http/client-logs-route.ts";
import { describeRoutes } from "./adapters/http/openapi.ts";
import { pages } from "./adapters/http/pages.ts";
import { systemRoutes } from "./adapters/http/routes.ts";
import { probeAccess, probeClerk, probeDatabase } from "./adapters/probes.ts";
import { type Counts, createGetStatusUseCase, type StatusDependencies } from "./application/use-cases/get-status.ts";
import { type Check, diagnose, type Instances } from "./domain/diagnosis.ts";

interface Dependencies extends Omit<StatusDependencies, "cache"> {
  settings: Settings;
  database: Database;
  clerk: ClerkApi | undefined;
  version: string;
  consoleDir: string;
  isStopping(): boolean;
  instance: { describe(): Promise<Instances>; askKeyInstance(): Promise<string | undefined> };
}

export interface SystemModule {
  routes: Routes;
  describeRoutes(app: FastifyInstance): Promise<void>;
}

export function createSystemModule(dependencies: Dependencies): SystemModule {
  const { settings, database, clerk, version, consoleDir, isStopping, deliveries, instance } = dependencies;
  const cache = createCache<Counts>({ name: "status", maxEntries: 1, ttlMs: 3000 });
  const getStatus = createGetStatusUseCase({ ...dependencies, cache });
  const about = {
    version,
    database: database.embedded ? "pglite" : "postgresql",
    syncEnabled: Boolean(clerk),
  } as const;

  async function findUnreadiness(): Promise<string | undefined> {
    if (isStopping()) return "The service is shutting down";
    const probe = await probeDatabase(database);
    return "problem" in probe ? probe.problem : undefined;
  }

  async function runChecks(): Promise<Check[]> {
    const kinds = [settings.CLERK_SECRET_KEY, settings.CLERK_PUBLISHABLE_KEY].flatMap(
      (key) => key?.split("_")[1] ?? [],
    );
    const [server, access, instances, keyInstance] = await Promise.all([
      probeDatabase(database),
      probeAccess(database),
      // A database or a Clerk that does not answer has a check of its own.
      instance.describe().catch(() => undefined),
      instance.askKeyInstance().catch(() => undefined),
    ]);
    return diagnose({
      database: server,
      ...access,
      instances,
      keyInstance,
      hasInstanceSetting: Boolean(settings.CLERK_INSTANCE_ID),
      misplacedSettings: settings.misplaced,
      clerk: clerk && (await probeClerk(clerk, settings.CLERK_JWT_KEY)),
      keysAreOfOneKind: new Set(kinds).size < 2,
      signingSecrets: settings.CLERK_WEBHOOK_SIGNING_SECRET.length,
      signingSecretIsGenerated: settings.signingSecretIsGenerated,
      sessionsEnabled: settings.sessionsEnabled,
      hasAuthorizedParties: Boolean(settings.CLERK_AUTHORIZED_PARTIES),
      refusals: deliveries.recentRefusals(),
    });
  }

  return {
    describeRoutes: (app) => describeRoutes(app, version),
    async routes(app) {
      await app.register(
        systemRoutes({
          findUnreadiness,
          runChecks,
          getStatus: async () => ({ ...about, ...(await getStatus()), instances: await instance.describe() }),
        }),
      );
      await app.register(clientLogsRoute());
      await app.register(pages(consoleDir));
    },
  };
}

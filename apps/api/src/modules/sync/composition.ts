import type { Database, JobQueue, QueueHandle } from "@rosterd/database";
import { captureTrace, describeError } from "@rosterd/kernel";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import { createClerkDirectory } from "./adapters/clerk/clerk-directory.ts";
import { importRoute } from "./adapters/http/import-route.ts";
import { syncRoutes } from "./adapters/http/routes.ts";
import { defineSyncQueue, type SyncJob, scheduleRepair } from "./adapters/jobs/sync-jobs.ts";
import { syncMigrations } from "./adapters/postgres/migrations.ts";
import { createSyncRunRepository } from "./adapters/postgres/sync-run-repository.ts";
import { createCarryOutRunUseCase, type RunDependencies } from "./application/use-cases/carry-out-run.ts";
import { createImportUsersUseCase } from "./application/use-cases/import-users.ts";
import { createStartRunUseCase } from "./application/use-cases/start-run.ts";

interface Dependencies extends Pick<RunDependencies, "checkKey" | "findInstancesOf"> {
  database: Database;
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  reconcileCron: string | undefined;
  mirrors: Mirror[];
  /** The mirror that the dashboard's export fills. */
  importInto: Mirror;
}

export function createSyncModule({
  database,
  jobs,
  clerk,
  reconcileCron,
  mirrors,
  importInto,
  ...ports
}: Dependencies): BuiltInModule {
  const kinds = mirrors.map(({ kind }) => kind);
  const runs = createSyncRunRepository(database, kinds, async (tx, runId) =>
    queue?.addIn(tx, { runId, trace: captureTrace() }),
  );
  // An instance with no key leaves the runs, and the schedule, to one that has it.
  const queue: QueueHandle<SyncJob> | undefined =
    clerk &&
    defineSyncQueue(
      jobs,
      createCarryOutRunUseCase({ ...ports, runs, mirrors, describeError, directory: createClerkDirectory(clerk) }),
    );
  if (clerk) scheduleRepair(jobs, runs, reconcileCron);

  return {
    migrations: syncMigrations,
    async routes(app) {
      await app.register(
        syncRoutes({ runs, kinds, startRun: createStartRunUseCase({ runs, enabled: queue !== undefined }) }),
      );
      await app.register(importRoute({ importUsers: createImportUsersUseCase({ users: importInto, describeError }) }));
    },
  };
}

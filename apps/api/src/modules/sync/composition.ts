import type { Database, JobQueue, QueueHandle } from "@rosterd/database";
import { captureTrace, describeError } from "@rosterd/kernel";
import type { ClerkApi } from "../../shared/adapters/clerk-api.ts";
import type { Routes } from "../../shared/adapters/http.ts";
import { createClerkDirectory } from "./adapters/clerk/clerk-directory.ts";
import { importRoute } from "./adapters/http/import-route.ts";
import { syncRoutes } from "./adapters/http/routes.ts";
import { defineSyncQueue, type SyncJob, scheduleRepair } from "./adapters/jobs/sync-jobs.ts";
import { createSyncRunRepository } from "./adapters/postgres/sync-run-repository.ts";
import type { Mirrors } from "./application/ports/directory.port.ts";
import { createCarryOutRunUseCase, type RunDependencies } from "./application/use-cases/carry-out-run.ts";
import { createImportUsersUseCase } from "./application/use-cases/import-users.ts";
import { createStartRunUseCase } from "./application/use-cases/start-run.ts";

export { syncMigrations } from "./adapters/postgres/migrations.ts";

interface Dependencies extends Pick<RunDependencies, "checkKey" | "findInstancesOf"> {
  database: Database;
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  reconcileCron: string | undefined;
  mirrors: Mirrors;
}

export function createSyncModule({ database, jobs, clerk, reconcileCron, mirrors, ...ports }: Dependencies): {
  routes: Routes;
} {
  const runs = createSyncRunRepository(database, async (tx, runId) =>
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
    async routes(app) {
      await app.register(syncRoutes({ runs, startRun: createStartRunUseCase({ runs, enabled: queue !== undefined }) }));
      await app.register(
        importRoute({ importUsers: createImportUsersUseCase({ users: mirrors.users, describeError }) }),
      );
    },
  };
}

import type { Database, JobQueue, QueueHandle } from "@rosterd/database";
import { captureTrace, describeError } from "@rosterd/kernel";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { isMain, type Mirror } from "#shared/application/mirror.ts";
import { createClerkDirectory } from "./adapters/clerk/clerk-directory.ts";
import { importRoute } from "./adapters/http/import-route.ts";
import { syncRoutes } from "./adapters/http/routes.ts";
import { type Polling, schedulePolling } from "./adapters/jobs/polling.ts";
import { defineSyncQueue, type SyncJob, scheduleRepair } from "./adapters/jobs/sync-jobs.ts";
import { syncMigrations } from "./adapters/postgres/migrations.ts";
import { createSyncRunRepository } from "./adapters/postgres/sync-run-repository.ts";
import type { ListedMirror } from "./application/ports/directory.port.ts";
import { createCarryOutRunUseCase, type RunDependencies } from "./application/use-cases/carry-out-run.ts";
import { createImportUsersUseCase } from "./application/use-cases/import-users.ts";
import { createPollUseCase } from "./application/use-cases/poll.ts";
import { createStartRunUseCase } from "./application/use-cases/start-run.ts";

export const syncSchema: ModuleSchema = { migrations: syncMigrations };

interface Dependencies extends Pick<RunDependencies, "checkKey" | "findInstancesOf"> {
  database: Database;
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  reconcileCron: string | undefined;
  mirrors: Mirror[];
  /** The mirror that the dashboard's export fills. */
  importInto: Mirror;
}

export interface SyncModule extends BuiltInModule {
  /** Inside a unit of work: has the kinds that send no events fetched once it commits. */
  pollSoon(): Promise<void>;
}

export function createSyncModule({
  database,
  jobs,
  clerk,
  reconcileCron,
  importInto,
  ...ports
}: Dependencies): SyncModule {
  const mirrors = ports.mirrors.filter((mirror): mirror is ListedMirror => mirror.listing !== undefined);
  const [kinds, mainKinds] = [mirrors.map(({ kind }) => kind), mirrors.filter(isMain).map(({ kind }) => kind)];
  let queue: QueueHandle<SyncJob> | undefined;
  let polling: Polling | undefined;
  const runs = createSyncRunRepository(database, kinds, async (tx, runId) =>
    queue?.addIn(tx, { runId, trace: captureTrace() }),
  );

  // An instance with no key leaves the runs, and the schedules, to one that has it.
  if (clerk) {
    const dependencies = { ...ports, runs, mirrors, describeError, directory: createClerkDirectory(clerk, mirrors) };
    queue = defineSyncQueue(jobs, createCarryOutRunUseCase(dependencies), mainKinds);
    polling = schedulePolling(jobs, database, createPollUseCase(dependencies));
    scheduleRepair(jobs, runs, reconcileCron);
  }

  return {
    async routes(app) {
      await app.register(
        syncRoutes({ runs, kinds, mainKinds, startRun: createStartRunUseCase({ runs, enabled: queue !== undefined }) }),
      );
      await app.register(importRoute({ importUsers: createImportUsersUseCase({ users: importInto, describeError }) }));
    },
    prepare: polling?.now,
    pollSoon: async () => polling?.soon(),
  };
}

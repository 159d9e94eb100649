import type { Database, JobQueue, QueueHandle } from "@rosterd/database";
import { captureTrace, describeError } from "@rosterd/kernel";
import type { Subscribers } from "#mirror/adapters/publisher.ts";
import type { Records } from "#mirror/application/ports.ts";
import type { Kind } from "#mirror/domain/kind.ts";
import { isCoreKind } from "#mirror/domain/listing.ts";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { createClerkDirectory } from "./adapters/clerk/clerk-directory.ts";
import { importRoute } from "./adapters/http/import-route.ts";
import { syncRoutes } from "./adapters/http/routes.ts";
import { type Polling, schedulePolling } from "./adapters/jobs/polling.ts";
import { defineSyncQueue, type SyncJob, scheduleRepair } from "./adapters/jobs/sync-jobs.ts";
import { syncMigrations } from "./adapters/postgres/migrations.ts";
import { createSyncRunRepository } from "./adapters/postgres/sync-run-repository.ts";
import type { ListedRecords } from "./application/steps/step.ts";
import { createCarryOutRunUseCase, type RunDependencies } from "./application/use-cases/carry-out-run.ts";
import { createImportUsersUseCase } from "./application/use-cases/import-users.ts";
import { createPollUseCase } from "./application/use-cases/poll.ts";
import { createStartRunUseCase } from "./application/use-cases/start-run.ts";

export const syncSchema: ModuleSchema = { migrations: syncMigrations };

interface Dependencies
  extends Pick<RunDependencies, "commit" | "checkKey" | "findInstancesOf">,
    Pick<Subscribers, "queueJobsFor"> {
  database: Database;
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  reconcileCron: string | undefined;
  records: Records[];
  /** The kind that the dashboard's export fills. */
  userKind: Kind;
}

export function createSyncModule({
  database,
  jobs,
  clerk,
  reconcileCron,
  userKind,
  queueJobsFor,
  ...ports
}: Dependencies): BuiltInModule {
  const tables = ports.records.filter((each): each is Records & ListedRecords => each.kind.listing !== undefined);
  const listed = tables.map(({ kind }) => kind);
  const kinds = listed.map(({ plural }) => plural);
  const coreKinds = listed.filter(isCoreKind).map(({ plural }) => plural);
  let queue: QueueHandle<SyncJob> | undefined;
  let polling: Polling | undefined;
  const runs = createSyncRunRepository(database, kinds, async (tx, runId) =>
    queue?.addIn(tx, { runId, trace: captureTrace() }),
  );

  // An instance with no key leaves the runs, and the schedules, to one that has it.
  if (clerk) {
    const dependencies = { ...ports, runs, tables, describeError, directory: createClerkDirectory(clerk, listed) };
    queue = defineSyncQueue(jobs, createCarryOutRunUseCase(dependencies), coreKinds);
    polling = schedulePolling(jobs, database, createPollUseCase(dependencies), queueJobsFor);
    scheduleRepair(jobs, runs, reconcileCron);
  }

  return {
    async routes(app) {
      await app.register(
        syncRoutes({ runs, kinds, coreKinds, startRun: createStartRunUseCase({ runs, enabled: queue !== undefined }) }),
      );
      await app.register(
        importRoute({ importUsers: createImportUsersUseCase({ userKind, commit: ports.commit, describeError }) }),
      );
    },
    prepare: polling?.now,
  };
}

import type { Database, JobQueue } from "@rosterd/database";
import { describeError, type LimitRate, reportError, withSpan } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { deliveryRoutes } from "./adapters/http/delivery-routes.ts";
import { clerkWebhooksRoutes, PATHS } from "./adapters/http/routes.ts";
import { createSignatureVerifier } from "./adapters/http/verify-signature.ts";
import { watchForWrongPaths } from "./adapters/http/wrong-set-up.ts";
import { scheduleEarlierDeliveries } from "./adapters/jobs/earlier-deliveries.ts";
import { scheduleRetention } from "./adapters/jobs/retention.ts";
import { scheduleRetries } from "./adapters/jobs/retries.ts";
import { createDeliveryRepository } from "./adapters/postgres/delivery-repository.ts";
import { deliveriesTable } from "./adapters/postgres/delivery-rows.ts";
import { createDeliveryStatistics, type DeliveryStatistics } from "./adapters/postgres/delivery-statistics.ts";
import { createEarlierDeliveries, earlierPayloadsTable } from "./adapters/postgres/earlier-deliveries.ts";
import { clerkWebhooksMigrations } from "./adapters/postgres/migrations.ts";
import { createDeliveryMonitor, type DeliveryMonitor } from "./adapters/telemetry/delivery-monitor.ts";
import {
  createHandleClerkWebhookUseCase,
  type HandleClerkWebhook,
  type HandleClerkWebhookDependencies,
} from "./application/use-cases/handle-clerk-webhook.ts";
import {
  createReadEarlierDeliveriesUseCase,
  type ReadEarlierDeliveries,
  type ReadEarlierDependencies,
} from "./application/use-cases/read-earlier-deliveries.ts";
import { createReplayDeliveriesUseCase } from "./application/use-cases/replay-deliveries.ts";
import { createRetryFailedDeliveriesUseCase } from "./application/use-cases/retry-failed-deliveries.ts";
import { readStoredPayload } from "./domain/stored-payload.ts";

export { createEarlierDeliveries };

export const clerkWebhooksSchema: ModuleSchema = {
  migrations: clerkWebhooksMigrations,
  batchTables: [deliveriesTable, earlierPayloadsTable],
};

interface Dependencies
  extends Omit<HandleClerkWebhookDependencies, "describeError" | "onFailed">,
    Pick<ReadEarlierDependencies, "noteAdmitted"> {
  database: Database;
  jobs: JobQueue;
  limitRate: LimitRate;
  signingSecrets: string[];
  maxPending: number;
  retentionDays: number;
}

export interface ClerkWebhooksModule extends BuiltInModule {
  /** Call it on the root, after the guard. */
  watch(app: FastifyInstance): void;
  path: string;
  findInstancesOf: ReadEarlierDeliveries["instancesOf"];
  findPayload(deliveryId: string): Promise<JsonObject | null>;
  activity: DeliveryStatistics & Pick<DeliveryMonitor, "recentRefusals">;
}

export function createClerkWebhooksModule(dependencies: Dependencies): ClerkWebhooksModule {
  const { database, jobs, limitRate, maxPending } = dependencies;
  const deliveries = createDeliveryRepository(database);
  const monitor = createDeliveryMonitor();
  const handleClerkWebhook: HandleClerkWebhook = createHandleClerkWebhookUseCase({
    ...dependencies,
    commit: (step, options) => withSpan("database.write", () => dependencies.commit(step, options)),
    describeError,
    onFailed(failure, { id, isFirst }) {
      if (isFirst) reportError(failure, { source: "delivery", deliveryId: id });
      retries.wake();
    },
  });
  const verifySignature = createSignatureVerifier(dependencies.signingSecrets);
  const replay = createReplayDeliveriesUseCase({ deliveries, handleClerkWebhook });
  const retries = scheduleRetries(jobs, createRetryFailedDeliveriesUseCase({ deliveries, handleClerkWebhook }));
  const earlier = createEarlierDeliveries(database);
  const readEarlier = createReadEarlierDeliveriesUseCase({ ...dependencies, earlier, handleClerkWebhook });
  scheduleEarlierDeliveries(jobs, readEarlier);
  scheduleRetention(jobs, deliveries, dependencies.retentionDays);

  return {
    async routes(app) {
      await app.register(clerkWebhooksRoutes({ handleClerkWebhook, verifySignature, monitor, limitRate, maxPending }));
      await app.register(deliveryRoutes({ deliveries, replay }));
    },
    watch: (app) => watchForWrongPaths(app, monitor),
    path: PATHS.receiveClerkEvent,
    findInstancesOf: readEarlier.instancesOf,
    findPayload: async (id) => readStoredPayload((await deliveries.find(id))?.payload ?? null),
    activity: { ...createDeliveryStatistics(database), recentRefusals: monitor.recentRefusals },
  };
}

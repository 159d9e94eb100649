import type { Database, JobQueue } from "@rosterd/database";
import { describeError, type LimitRate, reportError, withSpan } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { UnitOfWork } from "#shared/application/ports.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import { deliveryRoutes } from "./adapters/http/delivery-routes.ts";
import { clerkWebhooksRoutes, PATHS } from "./adapters/http/routes.ts";
import { createSignatureVerifier } from "./adapters/http/verify-signature.ts";
import { watchForWrongPaths } from "./adapters/http/wrong-set-up.ts";
import { scheduleEarlierDeliveries } from "./adapters/jobs/earlier-deliveries.ts";
import { scheduleRetention } from "./adapters/jobs/retention.ts";
import { scheduleRetries } from "./adapters/jobs/retries.ts";
import { createDeliveryRepository } from "./adapters/postgres/delivery-repository.ts";
import { createDeliveryStatistics, type DeliveryStatistics } from "./adapters/postgres/delivery-statistics.ts";
import { createEarlierDeliveries } from "./adapters/postgres/earlier-deliveries.ts";
import { clerkWebhooksMigrations } from "./adapters/postgres/migrations.ts";
import { createDeliveryMonitor, type DeliveryMonitor } from "./adapters/telemetry/delivery-monitor.ts";
import type { UserRegistrationPort } from "./application/ports/user-registration.port.ts";
import { createApplyEventUseCase } from "./application/use-cases/apply-event.ts";
import { createHandleClerkWebhookUseCase } from "./application/use-cases/handle-clerk-webhook.ts";
import {
  createProcessDeliveryUseCase,
  type ProcessDelivery,
  type ProcessDeliveryDependencies,
} from "./application/use-cases/process-delivery.ts";
import {
  createReadEarlierDeliveriesUseCase,
  type ReadEarlierDeliveries,
  type ReadEarlierDependencies,
} from "./application/use-cases/read-earlier-deliveries.ts";
import { createReplayDeliveriesUseCase } from "./application/use-cases/replay-deliveries.ts";
import { createRetryFailedDeliveriesUseCase } from "./application/use-cases/retry-failed-deliveries.ts";
import { type ParseEvent, parseClerkWebhookEvent } from "./domain/entities/clerk-webhook-event.entity.ts";
import { readStoredPayload } from "./domain/stored-payload.ts";

export const clerkWebhooksSchema: ModuleSchema = { migrations: clerkWebhooksMigrations };

interface Dependencies
  extends UserRegistrationPort,
    Pick<ProcessDeliveryDependencies, "publishDelivery" | "objectToInstance">,
    Pick<ReadEarlierDependencies, "noteAdmitted"> {
  database: Database;
  unitOfWork: UnitOfWork;
  mirrors: Mirror[];
  jobs: JobQueue;
  limitRate: LimitRate;
  signingSecrets: string[];
  maxPending: number;
  retentionDays: number;
}

export interface ClerkWebhooksModule extends BuiltInModule {
  /** Inside the unit of work that deletes the user. */
  erasePayloads(user: { id: string; addresses: string[] }): void;
  /** Call it on the root, after the guard. */
  watch(app: FastifyInstance): void;
  path: string;
  hasUnreadDeliveries(): Promise<boolean>;
  findInstancesOf: ReadEarlierDeliveries["instancesOf"];
  findPayload(deliveryId: string): Promise<JsonObject | null>;
  activity: DeliveryStatistics & Pick<DeliveryMonitor, "recentRefusals">;
}

export function createClerkWebhooksModule(dependencies: Dependencies): ClerkWebhooksModule {
  const { database, jobs, limitRate, maxPending } = dependencies;
  const deliveries = createDeliveryRepository(database);
  const parseEvent: ParseEvent<Mirror> = (id, body) => parseClerkWebhookEvent(dependencies.mirrors, id, body);
  const applyEvent = createApplyEventUseCase(dependencies);
  const monitor = createDeliveryMonitor();
  const processDelivery: ProcessDelivery = createProcessDeliveryUseCase({
    ...dependencies,
    deliveries,
    describeError,
    onFailed(failure, { id, isFirst }) {
      if (isFirst) reportError(failure, { source: "delivery", deliveryId: id });
      retries.wake();
    },
    applyEvent,
    unitOfWork: (...unit) => withSpan("database.write", () => dependencies.unitOfWork(...unit)),
  });
  const handleClerkWebhook = createHandleClerkWebhookUseCase({ parseEvent, processDelivery });
  const verifySignature = createSignatureVerifier(dependencies.signingSecrets);
  const replay = createReplayDeliveriesUseCase({ deliveries, parseEvent, processDelivery });
  const retries = scheduleRetries(
    jobs,
    createRetryFailedDeliveriesUseCase({ deliveries, parseEvent, processDelivery }),
  );
  const earlier = createEarlierDeliveries(database);
  const readEarlier = createReadEarlierDeliveriesUseCase({
    ...dependencies,
    earlier,
    parseEvent,
    processDelivery,
    applyEvent,
  });
  scheduleEarlierDeliveries(jobs, readEarlier);
  scheduleRetention(jobs, deliveries, dependencies.retentionDays);

  return {
    async routes(app) {
      await app.register(clerkWebhooksRoutes({ handleClerkWebhook, verifySignature, monitor, limitRate, maxPending }));
      await app.register(deliveryRoutes({ deliveries, replay }));
    },
    erasePayloads: deliveries.erasePayloads,
    watch: (app) => watchForWrongPaths(app, monitor),
    path: PATHS.receiveClerkEvent,
    hasUnreadDeliveries: earlier.hasUnread,
    findInstancesOf: readEarlier.instancesOf,
    findPayload: async (id) => readStoredPayload((await deliveries.find(id))?.payload ?? null),
    activity: { ...createDeliveryStatistics(database), recentRefusals: monitor.recentRefusals },
  };
}

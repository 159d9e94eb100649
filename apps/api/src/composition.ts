import { fileURLToPath } from "node:url";
import {
  createJobQueue,
  createUnitOfWork,
  type Database,
  HOW_TO_VERIFY,
  type Migration,
  migrate,
  openDatabase,
} from "@rosterd/database";
import { createHttpServer, createSqsQueue, type Lifecycle, logger } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import manifest from "../../../package.json" with { type: "json" };
import { createAuthModule } from "./modules/auth/composition.ts";
import { createEventsModule, type EventsModule } from "./modules/events/composition.ts";
import { createInstanceModule, type InstanceModule, instanceMigrations } from "./modules/instance/composition.ts";
import { createOrganizationsModule, organizationsMigrations } from "./modules/organizations/composition.ts";
import { createSyncModule, syncMigrations } from "./modules/sync/composition.ts";
import { createSystemModule } from "./modules/system/composition.ts";
import { createUsersModule, type UsersModule, usersMigrations } from "./modules/users/composition.ts";
import { clerkWebhooksMigrations, createClerkWebhooksModule } from "./modules/webhooks/clerk-webhooks/composition.ts";
import type { Settings } from "./settings.ts";
import { createClerkApi } from "./shared/adapters/clerk-api.ts";
import type { Subscribe } from "./shared/application/ports.ts";

export const migrations: Migration[] = [
  ...usersMigrations,
  ...organizationsMigrations,
  ...clerkWebhooksMigrations,
  ...syncMigrations,
  ...instanceMigrations,
  // new:module adds migrations above this line.
];

export interface Application {
  app: FastifyInstance;
  database: Database;
  subscribe: Subscribe;
  /** Starts the job workers, listens, and resolves to the URL. Routes and subscriptions are added before this. */
  start(): Promise<string>;
}

/** The only place where modules meet. Arrow functions stand where a module needs one that is built after it. */
export async function createApplication(
  settings: Settings,
  lifecycle: Pick<Lifecycle, "onShutdown"> & Partial<Lifecycle>,
): Promise<Application> {
  const { DATABASE_URL: url, DATA_DIR: dataDir, DATABASE_POOL_SIZE: poolSize, CLERK_SECRET_KEY: secretKey } = settings;
  const database = await openDatabase({
    url,
    dataDir,
    poolSize,
    waitSeconds: settings.DATABASE_WAIT_SECONDS,
    signal: lifecycle.stopping,
  });
  lifecycle.onShutdown(database.close);
  if (database.encryption === "unverified") logger.warn(`The database's certificate is not verified. ${HOW_TO_VERIFY}`);
  const applied = await migrate(database, migrations);
  if (applied.length > 0) logger.info({ applied }, "database.migrated");

  const unitOfWork = createUnitOfWork(database);
  const jobs = createJobQueue(database, { idlePollSeconds: settings.IDLE_POLL_SECONDS });
  const server = await createHttpServer(settings);
  const clerk = secretKey
    ? createClerkApi({ url: settings.CLERK_API_URL, secretKey, requestsPerWindow: settings.CLERK_RATE_LIMIT })
    : undefined;

  const events: EventsModule = createEventsModule({
    database,
    jobs,
    retry: { limit: settings.JOB_RETRY_LIMIT, delaySeconds: settings.JOB_RETRY_DELAY_SECONDS },
    sqs: await createSqsQueue(settings),
    findUser: (id) => users.findUser(id),
    findOrganization: (id) => organizations.findOrganization(id),
    findMembership: (id) => organizations.findMembership(id),
    findPayload: (id) => webhooks.findPayload(id),
  });
  const users: UsersModule = createUsersModule({
    database,
    unitOfWork,
    publish: events.publishChange,
    eraseElsewhere(erasure, addresses) {
      organizations.eraseMember(erasure);
      webhooks.erasePayloads({ id: erasure.id, addresses });
    },
  });
  const organizations = createOrganizationsModule({
    database,
    unitOfWork,
    publish: events.publishChange,
    publishRows: events.publishRows,
    getUser: users.getUser,
    loadUser: users.loadUser,
  });
  const instance: InstanceModule = createInstanceModule({
    database,
    clerk,
    configured: settings.CLERK_INSTANCE_ID,
    hasUnreadDeliveries: () => webhooks.hasUnreadDeliveries(),
  });
  const webhooks = createClerkWebhooksModule({
    database,
    unitOfWork,
    jobs,
    limitRate: server.limitRate,
    signingSecrets: settings.CLERK_WEBHOOK_SIGNING_SECRET,
    maxPending: settings.MAX_PENDING_DELIVERIES,
    retentionDays: settings.DELIVERY_RETENTION_DAYS,
    registerByIdentityProviderId: users.registerByIdentityProviderId,
    deleteUser: users.deleteUser,
    findUserDeletedAt: users.findDeletedAt,
    organizations: organizations.organizationMirror,
    memberships: organizations.membershipMirror,
    publishDelivery: events.publishDelivery,
    objectToInstance: instance.objectToInstance,
    noteAdmitted: instance.noteAdmitted,
  });
  const auth = await createAuthModule({
    settings,
    clerk,
    lifecycle,
    limitRate: server.limitRate,
    findUser: users.findUser,
    registerByIdentityProviderId: users.registerByIdentityProviderId,
    findMembership: organizations.findMembershipOf,
  });
  const sync = createSyncModule({
    database,
    jobs,
    clerk,
    reconcileCron: settings.RECONCILE_CRON,
    checkKey: instance.checkKey,
    findInstancesOf: webhooks.findInstancesOf,
    mirrors: {
      users: users.mirror,
      organizations: organizations.organizationMirror,
      memberships: organizations.membershipMirror,
    },
  });
  const system = createSystemModule({
    settings,
    database,
    clerk,
    version: manifest.version,
    consoleDir: fileURLToPath(new URL("../../console/dist", import.meta.url)),
    isStopping: server.isStopping,
    counters: {
      users: users.mirror.count,
      organizations: organizations.organizationMirror.count,
      memberships: organizations.membershipMirror.count,
      failedDeliveries: webhooks.activity.countFailed,
      deadJobs: events.countDeadJobs,
    },
    deliveries: webhooks.activity,
    instance,
  });

  const modules = [
    system,
    webhooks,
    users,
    organizations,
    sync,
    events,
    // new:module adds modules above this line.
  ];
  auth.guard(server.app);
  webhooks.watch(server.app);
  await system.describeRoutes(server.app);
  for (const { routes } of modules) await server.app.register(routes);

  return {
    app: server.app,
    database,
    subscribe: events.subscribe,
    async start() {
      await instance.rememberOwn();
      lifecycle.onShutdown(jobs.stop);
      await jobs.start();
      lifecycle.onShutdown(server.stop);
      return server.listen(settings.HOST, settings.PORT);
    },
  };
}

import { createJobQueue, createUnitOfWork, type Database, type JobQueue, type Migration } from "@rosterd/database";
import { createHttpServer, createSqsQueue, type HttpServer, type Lifecycle } from "@rosterd/kernel";
import type { InCheckoutModule } from "#library/added-modules.ts";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import { createClerkApi } from "#shared/adapters/clerk-api.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import { readLocalJwtKey } from "./local-secrets.ts";
import { createAuthModule } from "./modules/auth/composition.ts";
import { createEventsModule, type EventsModule } from "./modules/events/composition.ts";
import { createInstanceModule, type InstanceModule } from "./modules/instance/composition.ts";
import { createOrganizationsModule, type OrganizationsModule } from "./modules/organizations/composition.ts";
import { createSyncModule } from "./modules/sync/composition.ts";
import { createSystemModule, type SetUp } from "./modules/system/composition.ts";
import { createUsersModule, type UsersModule } from "./modules/users/composition.ts";
import { type ClerkWebhooksModule, createClerkWebhooksModule } from "./modules/webhooks/clerk-webhooks/composition.ts";
import { packagePath, version } from "./package-files.ts";
import { acceptsLocalTokens, type Settings } from "./settings.ts";

/** A team's own modules, in a checkout. */
export const checkoutModules: InCheckoutModule[] = [
  // new:module adds modules above this line.
];

/** What the doctor is told of the settings. */
function setUpOf(settings: Settings): SetUp {
  const kinds = [settings.CLERK_SECRET_KEY, settings.CLERK_PUBLISHABLE_KEY].flatMap((key) => key?.split("_")[1] ?? []);
  return {
    keysAreOfOneKind: new Set(kinds).size < 2,
    signingSecrets: settings.CLERK_WEBHOOK_SIGNING_SECRET.length,
    signingSecretIsGenerated: settings.signingSecretIsGenerated,
    sessionsEnabled: settings.sessionsEnabled,
    hasAuthorizedParties: Boolean(settings.CLERK_AUTHORIZED_PARTIES),
    hasInstanceSetting: Boolean(settings.CLERK_INSTANCE_ID),
    misplacedSettings: settings.misplaced,
  };
}

export interface Composition {
  server: HttpServer;
  jobs: JobQueue;
  migrations: Migration[];
  events: EventsModule;
  users: UsersModule;
  organizations: OrganizationsModule;
  instance: InstanceModule;
  webhooks: ClerkWebhooksModule;
}

/**
 * The only place where modules meet. It sends nothing to the database, which may not be migrated yet.
 * Arrow functions stand where a module needs one that is built after it.
 */
export async function compose(
  settings: Settings,
  database: Database,
  lifecycle: Pick<Lifecycle, "onShutdown">,
): Promise<Composition> {
  const unitOfWork = createUnitOfWork(database);
  const jobs = createJobQueue(database, { idlePollSeconds: settings.IDLE_POLL_SECONDS });
  const server = await createHttpServer(settings);
  const { CLERK_SECRET_KEY: secretKey, CLERK_API_URL: url, CLERK_RATE_LIMIT: requestsPerWindow } = settings;
  const clerk = secretKey ? createClerkApi({ url, secretKey, requestsPerWindow }) : undefined;

  const events: EventsModule = createEventsModule({
    database,
    jobs,
    retry: { limit: settings.JOB_RETRY_LIMIT, delaySeconds: settings.JOB_RETRY_DELAY_SECONDS },
    mirrors: () => mirrors,
    findPayload: (id) => webhooks.findPayload(id),
  });
  const forMirrors = { database, unitOfWork, clerk, publish: events.publishChange, publishRows: events.publishRows };
  const users: UsersModule = createUsersModule({
    ...forMirrors,
    eraseElsewhere(erasure, addresses) {
      for (const mirror of mirrors) mirror.eraseUser?.(erasure);
      webhooks.erasePayloads({ id: erasure.id, addresses });
    },
  });
  const organizations = createOrganizationsModule({ ...forMirrors, getUser: users.getUser, loadUser: users.loadUser });

  // A module that mirrors another kind is one more line here. Sync goes in this order, so parents come first.
  const mirroring: BuiltInModule[] = [users, organizations];
  const mirrors: Mirror[] = mirroring.flatMap((module) => module.mirrors ?? []);

  const instance: InstanceModule = createInstanceModule({
    database,
    clerk,
    configured: settings.CLERK_INSTANCE_ID,
    hasUnreadDeliveries: () => webhooks.hasUnreadDeliveries(),
  });
  const webhooks: ClerkWebhooksModule = createClerkWebhooksModule({
    database,
    unitOfWork,
    jobs,
    mirrors,
    limitRate: server.limitRate,
    signingSecrets: settings.CLERK_WEBHOOK_SIGNING_SECRET,
    maxPending: settings.MAX_PENDING_DELIVERIES,
    retentionDays: settings.DELIVERY_RETENTION_DAYS,
    registerByIdentityProviderId: users.registerByIdentityProviderId,
    findUserDeletedAt: users.findDeletedAt,
    publishDelivery: events.publishDelivery,
    objectToInstance: instance.objectToInstance,
    noteAdmitted: instance.noteAdmitted,
  });
  const auth = createAuthModule({
    lifecycle,
    limitRate: server.limitRate,
    adminToken: settings.ADMIN_API_TOKEN,
    jwtKey: settings.CLERK_JWT_KEY,
    jwksFrom: settings.sessionsEnabled ? clerk : undefined,
    readLocalKey: acceptsLocalTokens(settings) ? () => readLocalJwtKey(settings.DATA_DIR) : undefined,
    authorizedParties: settings.CLERK_AUTHORIZED_PARTIES,
    ensureUser: users.ensureUser,
    findMembership: organizations.findMembershipOf,
  });
  const sync = createSyncModule({
    database,
    jobs,
    clerk,
    mirrors,
    importInto: users.mirrors[0],
    reconcileCron: settings.RECONCILE_CRON,
    checkKey: instance.checkKey,
    findInstancesOf: webhooks.findInstancesOf,
  });
  const system = createSystemModule({
    database,
    clerk,
    instance,
    version,
    setUp: setUpOf(settings),
    jwtKey: settings.CLERK_JWT_KEY,
    consoleDir: packagePath("apps/console/dist"),
    isStopping: server.isStopping,
    counters: {
      ...Object.fromEntries(mirrors.map(({ kind, count }) => [kind, count])),
      failedDeliveries: webhooks.activity.countFailed,
      deadJobs: events.countDeadJobs,
    },
    deliveries: webhooks.activity,
  });
  const sqs = await createSqsQueue(settings);
  if (sqs) events.forwardTo(sqs);

  const modules: BuiltInModule[] = [system, ...mirroring, instance, webhooks, sync, events];
  auth.guard(server.app);
  webhooks.watch(server.app);
  await system.describeRoutes(server.app);
  for (const { routes } of modules) if (routes) await server.app.register(routes);

  const migrations = modules.flatMap((module) => module.migrations ?? []);
  return { server, jobs, migrations, events, users, organizations, instance, webhooks };
}

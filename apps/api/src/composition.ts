import { createJobQueue, createUnitOfWork, type Database, type JobQueue } from "@rosterd/database";
import { compileOnFirstUse, createHttpServer, createSqsQueue, type HttpServer, type Lifecycle } from "@rosterd/kernel";
import type { Finders, InCheckoutModule } from "#library/added-modules.ts";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { createClerkApi } from "#shared/adapters/clerk-api.ts";
import { readLocalJwtKey } from "./config/local-secrets.ts";
import { packagePath, version } from "./config/package-files.ts";
import { acceptsLocalTokens, type Settings } from "./config/settings.ts";
import { composeMirrors, type Mirroring } from "./mirrors.ts";
import { accessSchema } from "./modules/access/composition.ts";
import { createAuthModule } from "./modules/auth/composition.ts";
import { billingSchema } from "./modules/billing/composition.ts";
import { createEndpointsModule, type EndpointsModule, endpointsSchema } from "./modules/endpoints/composition.ts";
import { createEventsModule, type EventsModule } from "./modules/events/composition.ts";
import { createFeedModule, type FeedModule, feedSchema } from "./modules/feed/composition.ts";
import { createInstanceModule, type InstanceModule, instanceSchema } from "./modules/instance/composition.ts";
import { invitationsSchema } from "./modules/invitations/composition.ts";
import { createLinksModule, linksSchema } from "./modules/links/composition.ts";
import { organizationsSchema } from "./modules/organizations/composition.ts";
import { rolesSchema } from "./modules/roles/composition.ts";
import { sessionsSchema } from "./modules/sessions/composition.ts";
import { createSyncModule, type SyncModule, syncSchema } from "./modules/sync/composition.ts";
import { createSystemModule, type SetUp } from "./modules/system/composition.ts";
import { usersSchema } from "./modules/users/composition.ts";
import {
  type ClerkWebhooksModule,
  clerkWebhooksSchema,
  createClerkWebhooksModule,
} from "./modules/webhooks/clerk-webhooks/composition.ts";

/** A team's own modules, in a checkout. */
export const checkoutModules: InCheckoutModule[] = [
  // new:module adds modules above this line.
];

/** In the order in which they are migrated. */
export const MODULE_SCHEMAS: ModuleSchema[] = [
  usersSchema,
  organizationsSchema,
  billingSchema,
  rolesSchema,
  invitationsSchema,
  sessionsSchema,
  instanceSchema,
  clerkWebhooksSchema,
  syncSchema,
  feedSchema,
  endpointsSchema,
  accessSchema,
  linksSchema,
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
  /** After the migrations, once every queue is defined. */
  prepare(): Promise<void>;
  events: EventsModule;
  feed: FeedModule;
  finders: Finders;
  webhooks: ClerkWebhooksModule;
}

/**
 * With `mirrors.ts`, the only place where modules meet. It sends nothing to the database, which may not be migrated yet.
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

  const feed: FeedModule = createFeedModule({
    database,
    jobs,
    mirrors: () => mirroring.mirrors,
    retentionDays: settings.CHANGE_RETENTION_DAYS,
    draining: server.draining,
    onChange: () => endpoints.wake(),
  });
  const endpoints: EndpointsModule = createEndpointsModule({
    database,
    jobs,
    lifecycle,
    version,
    feed: feed.reader,
    oldestAfterSql: feed.oldestAfterSql,
    setAsideSeconds: settings.ENDPOINT_SET_ASIDE_SECONDS,
  });
  const events: EventsModule = createEventsModule({
    database,
    jobs,
    changeLog: feed.changeLog,
    retry: { limit: settings.JOB_RETRY_LIMIT, delaySeconds: settings.JOB_RETRY_DELAY_SECONDS },
    mirrors: () => mirroring.mirrors,
    findPayload: (id) => webhooks.findPayload(id),
  });
  const mirroring: Mirroring = composeMirrors(settings, {
    database,
    unitOfWork,
    jobs,
    clerk,
    publish: events.publishChange,
    publishRows: events.publishRows,
    erasePayloads: (user) => webhooks.erasePayloads(user),
    pollSoon: () => sync.pollSoon(),
  });
  const { mirrors, users, organizations } = mirroring;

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
    findErasedAt: async (by, id) => (await mirroring.loadParent(by, id))?.deletedAt ?? null,
    publishDelivery: events.publishDelivery,
    objectToInstance: instance.objectToInstance,
    noteAdmitted: instance.noteAdmitted,
  });
  const auth = createAuthModule({
    lifecycle,
    limitRate: server.limitRate,
    adminToken: settings.ADMIN_API_TOKEN,
    cronSecret: settings.CRON_SECRET,
    jwtKey: settings.CLERK_JWT_KEY,
    jwksFrom: settings.sessionsEnabled ? clerk : undefined,
    readLocalKey: acceptsLocalTokens(settings) ? () => readLocalJwtKey(settings.DATA_DIR) : undefined,
    authorizedParties: settings.CLERK_AUTHORIZED_PARTIES,
    ensureUser: users.ensureUser,
    findMembership: organizations.findMembershipOf,
    findHoldings: mirroring.billing.findHoldings,
    isSessionOver: mirroring.sessions.isSessionOver,
  });
  const sync: SyncModule = createSyncModule({
    database,
    jobs,
    clerk,
    mirrors,
    importInto: users.mirrors[0],
    reconcileCron: settings.RECONCILE_CRON,
    checkKey: instance.checkKey,
    findInstancesOf: webhooks.findInstancesOf,
  });
  const links = createLinksModule({ database, jobs });
  const others: BuiltInModule[] = [...mirroring.modules, instance, webhooks, sync, events, feed, endpoints, links];
  const system = createSystemModule({
    modules: others,
    database,
    clerk,
    instance,
    version,
    environment: settings.NODE_ENV,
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
  if (sqs) events.forwardTo(sqs, settings.SQS_EVENT_TYPES);

  const modules: BuiltInModule[] = [system, ...others];
  auth.guard(server.app);
  webhooks.watch(server.app);
  await system.describeRoutes(server.app);
  await server.app.register(async (builtIn) => {
    compileOnFirstUse(builtIn);
    for (const { routes } of modules) if (routes) await builtIn.register(routes);
  });

  async function prepare(): Promise<void> {
    await instance.rememberOwn().then(jobs.prepare);
    for (const module of modules) await module.prepare?.();
  }
  const finders = { ...users, ...organizations, has: mirroring.roles.has };
  return { server, jobs, prepare, events, feed, finders, webhooks };
}

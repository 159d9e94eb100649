import { createJobQueue, type Database, type JobQueue } from "@rosterd/database";
import { compileOnFirstUse, createHttpServer, createSqsQueue, type HttpServer, type Lifecycle } from "@rosterd/kernel";
import type { Finders, InCheckoutModule } from "#library/added-modules.ts";
import { createMirror, mirrorSchema } from "#mirror/composition.ts";
import type { BuiltInModule, MirrorModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { createClerkApi } from "#shared/adapters/clerk-api.ts";
import { readLocalJwtKey } from "./config/local-secrets.ts";
import { packagePath, version } from "./config/package-files.ts";
import { acceptsLocalTokens, type Settings } from "./config/settings.ts";
import { accessSchema, createAccessModule } from "./modules/access/composition.ts";
import { createAuthModule } from "./modules/auth/composition.ts";
import { billingSchema, createBillingModule } from "./modules/billing/composition.ts";
import { directoryGroupsModule } from "./modules/directory-groups/composition.ts";
import { createEndpointsModule, endpointsSchema } from "./modules/endpoints/composition.ts";
import { createEventsModule, type EventsModule } from "./modules/events/composition.ts";
import { createFeedModule, type FeedModule, feedSchema } from "./modules/feed/composition.ts";
import { createInstanceModule, instanceSchema } from "./modules/instance/composition.ts";
import { invitationsModule } from "./modules/invitations/composition.ts";
import { createLinksModule, linksSchema } from "./modules/links/composition.ts";
import { createOrganizationsModule, organizationsSchema } from "./modules/organizations/composition.ts";
import { createRolesModule, rolesSchema } from "./modules/roles/composition.ts";
import { createSessionsModule, sessionsSchema } from "./modules/sessions/composition.ts";
import { createSyncModule, syncSchema } from "./modules/sync/composition.ts";
import { createSystemModule, type SetUp } from "./modules/system/composition.ts";
import { createUsersModule, usersSchema } from "./modules/users/composition.ts";
import {
  type ClerkWebhooksModule,
  clerkWebhooksSchema,
  createClerkWebhooksModule,
  createEarlierDeliveries,
} from "./modules/webhooks/clerk-webhooks/composition.ts";

/** A team's own modules, in a checkout. */
export const checkoutModules: InCheckoutModule[] = [
  // new:module adds modules above this line.
];

/** The modules that only mirror something. Another kind of Clerk's records is one more line here. */
const MIRROR_MODULES: MirrorModule[] = [invitationsModule, directoryGroupsModule];

/** Migrations run in this order, and sync lists the kinds in it, so parents come first. */
export const MODULE_SCHEMAS: ModuleSchema[] = [
  usersSchema,
  organizationsSchema,
  billingSchema,
  rolesSchema,
  sessionsSchema,
  ...MIRROR_MODULES,
  mirrorSchema,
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

/** The only place where modules meet. It sends nothing to the database, which may not be migrated yet. */
export async function compose(
  settings: Settings,
  database: Database,
  lifecycle: Pick<Lifecycle, "onShutdown">,
): Promise<Composition> {
  const jobs = createJobQueue(database, { idlePollSeconds: settings.IDLE_POLL_SECONDS });
  const server = await createHttpServer(settings);
  const { CLERK_SECRET_KEY: secretKey, CLERK_API_URL: url, CLERK_RATE_LIMIT: requestsPerWindow } = settings;
  const clerk = secretKey ? createClerkApi({ url, secretKey, requestsPerWindow }) : undefined;

  // What Clerk knows, and the engine that writes it.
  const { kinds, commit, queueJobsFor, onChanges } = createMirror(database, MODULE_SCHEMAS);
  const users = createUsersModule({ database, commit, jobs, clerk });
  const organizations = createOrganizationsModule({ database, commit, clerk, underUser: users.underUser });
  const tools = { database, commit, underUser: users.underUser, underOrganization: organizations.underOrganization };
  const billing = createBillingModule({ ...tools, clerk, graceDays: settings.BILLING_GRACE_DAYS });
  const roles = createRolesModule(tools);
  const sessions = createSessionsModule({ ...tools, jobs, retentionDays: settings.DELIVERY_RETENTION_DAYS });
  const mirrors = [
    users,
    organizations,
    billing,
    roles,
    sessions,
    ...MIRROR_MODULES.map((each) => each.compose(tools)),
  ];
  const records = mirrors.flatMap((module) => module.records ?? []);

  // The ways in.
  const earlierDeliveries = createEarlierDeliveries(database);
  const instance = createInstanceModule({
    database,
    clerk,
    configured: settings.CLERK_INSTANCE_ID,
    hasUnreadDeliveries: earlierDeliveries.hasUnread,
  });
  const webhooks = createClerkWebhooksModule({
    database,
    kinds,
    commit,
    jobs,
    limitRate: server.limitRate,
    signingSecrets: settings.CLERK_WEBHOOK_SIGNING_SECRET,
    maxPending: settings.MAX_PENDING_DELIVERIES,
    retentionDays: settings.DELIVERY_RETENTION_DAYS,
    registerByIdentityProviderId: users.registerByIdentityProviderId,
    checkClerkInstance: instance.checkClerkInstance,
    noteAdmitted: instance.noteAdmitted,
  });
  const sync = createSyncModule({
    database,
    commit,
    queueJobsFor,
    jobs,
    clerk,
    records,
    userKind: users.kind,
    reconcileCron: settings.RECONCILE_CRON,
    checkKey: instance.checkKey,
    findInstancesOf: webhooks.findInstancesOf,
  });

  // The ways out.
  const events = createEventsModule({
    database,
    jobs,
    queueJobsFor,
    records,
    retry: { limit: settings.JOB_RETRY_LIMIT, delaySeconds: settings.JOB_RETRY_DELAY_SECONDS },
    findPayload: webhooks.findPayload,
  });
  const feed = createFeedModule({
    database,
    jobs,
    records,
    onChanges,
    retentionDays: settings.CHANGE_RETENTION_DAYS,
    draining: server.draining,
  });
  const endpoints = createEndpointsModule({
    database,
    jobs,
    lifecycle,
    version,
    feed: feed.reader,
    setAsideSeconds: settings.ENDPOINT_SET_ASIDE_SECONDS,
  });
  onChanges(endpoints.wake);
  const links = createLinksModule({ database, jobs, lifecycle, onChanges });

  // Who may ask, and how the service is doing.
  const access = createAccessModule({ database, ensureFeatures: billing.ensureFeatures, underUser: users.underUser });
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
    ensureMembership: organizations.ensureMembership,
    findHoldings: billing.findHoldings,
    ensureFeatures: billing.ensureFeatures,
    isSessionOver: sessions.isSessionOver,
  });
  const others: BuiltInModule[] = [...mirrors, instance, webhooks, sync, events, feed, endpoints, links, access];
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
      ...Object.fromEntries(records.map(({ kind, count }) => [kind.plural, count])),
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
  const finders = { ...users, ...organizations, has: access.has };
  return { server, jobs, prepare, events, feed, finders, webhooks };
}

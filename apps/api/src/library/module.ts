/** What a team's module is, and what it is handed. All of it is public. */
import { StartupError } from "@rosterd/kernel/errors";
import type { Routes } from "#shared/adapters/http.ts";
import type { Subscribe as SubscribeTo, Subscription as SubscriptionTo } from "#shared/application/ports.ts";
import type { ChangesOf, RosterEvent as EventOf, EventType as EventTypeOf } from "#shared/domain/events.ts";
import type { PaymentAttempt } from "../modules/billing/domain/payment-attempt.ts";
import type { Plan } from "../modules/billing/domain/plan.ts";
import type { BillingSubscription } from "../modules/billing/domain/subscription.ts";
import type { SubscriptionItem } from "../modules/billing/domain/subscription-item.ts";
import type { DirectoryGroup } from "../modules/directory-groups/domain/directory-group.ts";
import type { DirectoryGroupMembership } from "../modules/directory-groups/domain/group-membership.ts";
import type { Invitation } from "../modules/invitations/domain/invitation.ts";
import type { Domain } from "../modules/invitations/domain/organization-domain.ts";
import type { WaitlistEntry } from "../modules/invitations/domain/waitlist-entry.ts";
import type { Membership, MembershipChanges } from "../modules/organizations/domain/membership.ts";
import type { Organization, OrganizationChanges } from "../modules/organizations/domain/organization.ts";
import type { Permission } from "../modules/roles/domain/permission.ts";
import type { Role } from "../modules/roles/domain/role.ts";
import type { Session } from "../modules/sessions/domain/session.ts";
import type { User, UserChanges } from "../modules/users/domain/user.ts";

export type { Membership, Organization, User };

type Changes = UserChanges &
  OrganizationChanges &
  MembershipChanges &
  ChangesOf<"role", Role> &
  ChangesOf<"permission", Permission> &
  ChangesOf<"plan", Plan> &
  ChangesOf<"subscription", BillingSubscription> &
  ChangesOf<"subscriptionItem", SubscriptionItem> &
  ChangesOf<"paymentAttempt", PaymentAttempt> &
  ChangesOf<"invitation", Invitation> &
  ChangesOf<"domain", Domain> &
  ChangesOf<"waitlistEntry", WaitlistEntry> &
  ChangesOf<"session", Session> &
  ChangesOf<"directoryGroup", DirectoryGroup> &
  ChangesOf<"directoryGroupMembership", DirectoryGroupMembership>;
export type EventType = EventTypeOf<Changes>;
export type RosterEvent<Type extends EventType = EventType> = EventOf<Type, Changes>;
export type Subscription<Type extends EventType> = SubscriptionTo<Type, Changes>;
export type Subscribe = SubscribeTo<Changes>;

export interface Migration {
  /** Such as "notes/001-create". Once it has run anywhere that matters, neither the id nor the SQL ever changes. */
  id: string;
  sql: string;
}

export interface Queryable {
  /** `timestamptz` columns come back as ISO 8601 strings. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]>;
}

export interface Database extends Queryable {
  /** Inside `work`, query through `tx` only: there may be no second connection. */
  transaction<T>(work: (tx: Queryable) => Promise<T>): Promise<T>;
}

/** With Clerk's ids. Null is taken for absent, so that what Clerk's `auth()` gives can be passed on. */
export interface Question {
  userId: string | null;
  /** Stands for a session's active organization. */
  organizationId?: string | null;
  role?: string;
  permission?: string;
  plan?: string;
  feature?: string;
}

export interface Services {
  /** What Clerk's `has()` would say of a fresh token, read from the mirror. All the conditions given must hold. */
  has(question: Question): Promise<boolean>;
  users: {
    /** By Rosterd's id or Clerk's. Undefined for one who is unknown or deleted. */
    get(id: string): Promise<User | undefined>;
    /** For an id that you have verified: registers a user whose webhook has not come yet. Throws `NotFoundError` for a deleted one. */
    ensure(clerkUserId: string): Promise<User>;
  };
  organizations: {
    /** Undefined for one that is unknown or deleted. */
    get(id: string): Promise<Organization | undefined>;
    getMembership(organizationId: string, clerkUserId: string): Promise<Membership | undefined>;
    /** The same, but asks Clerk if the mirror has never heard of this user in this organization. */
    ensureMembership(organizationId: string, clerkUserId: string): Promise<Membership | undefined>;
  };
}

export interface Schedule {
  /** Names the queue, so keep it stable: lower-case letters, digits and dashes. */
  name: string;
  /** Five fields, in UTC. */
  cron: string;
  /** Called on one instance at a time, at least once for each time. `signal` aborts at shutdown. */
  handle(job: { attempt: number; signal: AbortSignal }): Promise<unknown>;
}

export interface ModuleSetting {
  /** Throws an error whose message completes the sentence "NAME ...". */
  parse(text: string): unknown;
  /** The text to parse when the variable is unset or empty. */
  default?: string;
  required?: boolean;
  /** Scrubbed from every log line. */
  secret?: boolean;
}

export type ModuleSettings = Record<string, ModuleSetting>;

export interface ModuleContext<Declared extends ModuleSettings = ModuleSettings> extends Services {
  database: Database;
  subscribe: Subscribe;
  schedule(schedule: Schedule): void;
  settings: {
    [Name in keyof Declared]:
      | ReturnType<Declared[Name]["parse"]>
      | (Declared[Name] extends { default: string } | { required: true } ? never : undefined);
  };
}

// biome-ignore lint/suspicious/noConfusingVoidType: a module that only subscribes returns nothing
export type Composed = { routes?: Routes } | void;

export interface Module<Declared extends ModuleSettings = ModuleSettings> {
  /** Lower-case letters, digits and dashes. Its migrations are recorded under it, so keep it stable. */
  name: string;
  migrations?: Migration[];
  /** By the variable's name. */
  settings?: Declared;
  /** Runs once, after the migrations. */
  compose(context: ModuleContext<Declared>): Composed | Promise<Composed>;
}

export function defineModule<const Declared extends ModuleSettings = Record<never, never>>(
  module: Module<Declared>,
): Module {
  if (!/^[a-z][a-z0-9-]{0,39}$/.test(String(module.name ?? ""))) {
    throw new StartupError(
      `A module's name has up to 40 lower-case letters, digits and dashes, unlike "${module.name}".`,
    );
  }
  if (typeof module.compose !== "function")
    throw new StartupError(`The module ${module.name} has no compose function.`);
  return module as Module;
}

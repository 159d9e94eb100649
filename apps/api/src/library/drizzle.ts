/** The public tables and views, for reading with Drizzle. A test compares them with the real schema. */
import { sql } from "drizzle-orm";
import { bigint, boolean, jsonb, pgSchema, primaryKey, text, timestamp } from "drizzle-orm/pg-core";

const rosterd = pgSchema("rosterd");
const time = (name: string) => timestamp(name, { withTimezone: true });
const flag = (name: string) => boolean(name).notNull().default(false);
const texts = (name: string) => text(name).array().notNull().default(sql`'{}'`);
const metadata = (name: string) => jsonb(name).$type<Record<string, unknown>>().notNull().default({});

const whole = (name: string) => bigint(name, { mode: "number" });

const record = () => ({ id: text("id").primaryKey(), deletedAt: time("deleted_at") });
const timed = () => ({ ...record(), createdAt: time("created_at"), updatedAt: time("updated_at") });
const common = () => ({
  ...timed(),
  publicMetadata: metadata("public_metadata"),
  privateMetadata: metadata("private_metadata"),
});
const owners = () => ({
  identityProviderUserId: text("identity_provider_user_id"),
  organizationId: text("organization_id"),
});
const described = () => ({ ...timed(), key: text("key"), name: text("name"), description: text("description") });
const ofAPayer = () => ({ ...timed(), ...owners(), payerId: text("payer_id"), status: text("status") });
const money = () => ({ amount: whole("amount"), currency: text("currency") });
const period = () => ({
  planId: text("plan_id"),
  periodStart: time("period_start"),
  periodEnd: time("period_end"),
  isFreeTrial: flag("is_free_trial"),
});

export const users = rosterd.table("users", {
  ...common(),
  identityProviderUserId: text("identity_provider_user_id").notNull().unique(),
  email: text("email"),
  emailVerified: flag("email_verified"),
  emails: texts("emails"),
  phone: text("phone"),
  username: text("username"),
  firstName: text("first_name"),
  lastName: text("last_name"),
  imageUrl: text("image_url"),
  externalId: text("external_id"),
  banned: flag("banned"),
  locked: flag("locked"),
  lockedUntil: time("locked_until"),
  deprovisioned: flag("deprovisioned"),
  unsafeMetadata: metadata("unsafe_metadata"),
  lastSignInAt: time("last_sign_in_at"),
  lastActiveAt: time("last_active_at"),
  locale: text("locale"),
  twoFactorEnabled: flag("two_factor_enabled"),
  legalAcceptedAt: time("legal_accepted_at"),
});

export const identities = rosterd.table(
  "identities",
  {
    userId: text("user_id").notNull(),
    identityProviderUserId: text("identity_provider_user_id").notNull(),
    id: text("id").notNull(),
    kind: text("kind").notNull(),
    provider: text("provider").notNull(),
    providerUserId: text("provider_user_id"),
    email: text("email"),
    username: text("username"),
    verified: boolean("verified").notNull(),
    enterpriseConnectionId: text("enterprise_connection_id"),
  },
  ({ userId, id }) => [primaryKey({ columns: [userId, id] })],
);

export const organizations = rosterd.table("organizations", {
  ...common(),
  name: text("name"),
  slug: text("slug"),
  imageUrl: text("image_url"),
  createdBy: text("created_by"),
  maxAllowedMemberships: whole("max_allowed_memberships"),
});

export const memberships = rosterd.table("memberships", {
  ...common(),
  ...owners(),
  role: text("role"),
  permissions: texts("permissions"),
});

export const roles = rosterd.table("roles", { ...described(), permissions: texts("permissions") });

export const permissions = rosterd.table("permissions", { ...described(), type: text("type") });

export const memberPermissions = rosterd
  .view("member_permissions", {
    ...owners(),
    membershipId: text("membership_id"),
    role: text("role"),
    permission: text("permission"),
  })
  .existing();

export const plans = rosterd.table("plans", {
  ...record(),
  ...money(),
  slug: text("slug"),
  name: text("name"),
  description: text("description"),
  isDefault: flag("is_default"),
  payerType: text("payer_type"),
  features: texts("features"),
});

export const subscriptions = rosterd.table("subscriptions", {
  ...ofAPayer(),
  activeAt: time("active_at"),
  pastDueAt: time("past_due_at"),
});

export const subscriptionItems = rosterd.table("subscription_items", {
  ...ofAPayer(),
  ...period(),
  subscriptionId: text("subscription_id"),
  interval: text("interval"),
  pastDueAt: time("past_due_at"),
  seats: whole("seats"),
});

export const paymentAttempts = rosterd.table("payment_attempts", {
  ...ofAPayer(),
  ...money(),
  statementId: text("statement_id"),
  chargeType: text("charge_type"),
  failedReason: text("failed_reason"),
  paidAt: time("paid_at"),
  failedAt: time("failed_at"),
});

export const entitlements = rosterd
  .view("entitlements", {
    ...owners(),
    ...period(),
    subscriptionItemId: text("subscription_item_id"),
    plan: text("plan"),
    features: texts("features"),
    status: text("status"),
  })
  .existing();

export const invitations = rosterd.table("invitations", {
  ...common(),
  ...owners(),
  inviterId: text("inviter_id"),
  email: text("email"),
  role: text("role"),
  status: text("status"),
  expiresAt: time("expires_at"),
});

export const domains = rosterd.table("domains", {
  ...timed(),
  organizationId: text("organization_id"),
  name: text("name"),
  enrollmentMode: text("enrollment_mode"),
  affiliationStatus: text("affiliation_status"),
  ownershipStatus: text("ownership_status"),
});

export const waitlistEntries = rosterd.table("waitlist_entries", {
  ...timed(),
  email: text("email"),
  status: text("status"),
});

export const sessions = rosterd.table("sessions", {
  ...timed(),
  identityProviderUserId: text("identity_provider_user_id"),
  status: text("status"),
  actorId: text("actor_id"),
  lastActiveOrganizationId: text("last_active_organization_id"),
  lastActiveAt: time("last_active_at"),
  expiresAt: time("expires_at"),
  endedAt: time("ended_at"),
});

const ofAGroup = () => ({
  ...record(),
  directoryId: text("directory_id"),
  groupId: text("group_id"),
  updatedAt: time("updated_at"),
});

export const directoryGroups = rosterd.table("directory_groups", { ...ofAGroup(), displayName: text("display_name") });

export const directoryGroupMemberships = rosterd.table("directory_group_memberships", {
  ...ofAGroup(),
  directoryGroupId: text("directory_group_id"),
  directoryUserId: text("directory_user_id"),
  identityProviderUserId: text("identity_provider_user_id"),
});

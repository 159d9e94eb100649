/** The public tables, for reading with Drizzle. A test compares them with the real schema. */
import { sql } from "drizzle-orm";
import { boolean, jsonb, pgSchema, text, timestamp } from "drizzle-orm/pg-core";

const rosterd = pgSchema("rosterd");
const time = (name: string) => timestamp(name, { withTimezone: true });
const flag = (name: string) => boolean(name).notNull().default(false);
const texts = (name: string) => text(name).array().notNull().default(sql`'{}'`);
const metadata = (name: string) => jsonb(name).$type<Record<string, unknown>>().notNull().default({});

const common = () => ({
  id: text("id").primaryKey(),
  publicMetadata: metadata("public_metadata"),
  privateMetadata: metadata("private_metadata"),
  createdAt: time("created_at"),
  updatedAt: time("updated_at"),
  deletedAt: time("deleted_at"),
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
});

export const organizations = rosterd.table("organizations", {
  ...common(),
  name: text("name"),
  slug: text("slug"),
  imageUrl: text("image_url"),
});

export const memberships = rosterd.table("memberships", {
  ...common(),
  organizationId: text("organization_id"),
  identityProviderUserId: text("identity_provider_user_id"),
  role: text("role"),
  permissions: texts("permissions"),
});

/** Ten shapes of users table that apps with Clerk have. Each is in a schema of its own name. */
import { pgSchema, serial, text, timestamp, uuid, varchar } from "drizzle-orm/pg-core";
import { expect } from "vitest";

/** The SQL is what Prisma Migrate writes for the model. */
export const PRISMA_TABLES = {
  keyed_by_clerk: {
    table: "User",
    key: "id",
    model: "id String @id\n email String? @unique\n isAdmin Boolean @default(false)\n secret Bytes?\n bio String?",
    sql: `create table "User" (id text primary key, email text unique, "isAdmin" boolean not null default false, secret bytea, bio text);
      create table "Order" (buyer text not null references "User" on delete restrict);
      create table "Note" (id serial primary key, author text not null references "User" on delete cascade);
      create table "Reply" (note integer not null references "Note" on delete cascade);
      create table "Visit" (visitor text references "User" on delete set null)`,
    follows: { email: "ada@example.com" },
  },
  own_uuid: {
    table: "User",
    key: "clerkId",
    model: `id String @id @default(uuid())\n clerkId String @unique\n email String @unique\n firstName String?\n imageUrl String?
      role Role @default(MEMBER)\n onboarded Boolean @default(false)`,
    sql: `create type "Role" as enum ('MEMBER', 'ADMIN');
      create table "User" (id text primary key, "clerkId" text not null unique, email text not null unique, "firstName" text,
        "imageUrl" text, role "Role" not null default 'MEMBER', onboarded boolean not null default false);
      create table "Note" (author text not null references "User" on delete cascade);
      create table "Order" (buyer text not null references "User" on delete restrict)`,
    follows: { email: "ada@example.com", firstName: "Ada", imageUrl: "https://example.com/ada.png", role: "MEMBER" },
  },
  hackers: {
    table: "Hacker",
    key: "clerkId",
    model: `id String @id @default(uuid())\n clerkId String @unique\n name String\n wins Int @default(0)\n skills String[]
      updatedAt DateTime @updatedAt`,
    sql: `create table "Hacker" (id text primary key, "clerkId" text not null unique, name text not null,
        wins integer not null default 0, skills text[], "updatedAt" timestamp(3) not null);
      create table "Project" (lead text references "Hacker" on delete set null, judge text references "Hacker" on delete restrict)`,
    follows: { name: "Ada Lovelace", wins: 0 },
  },
  careers: {
    table: "User",
    key: "clerkUserId",
    model: `id String @id @default(uuid())\n clerkUserId String @unique\n email String @unique\n name String?\n industry String?
      createdAt DateTime @default(now())\n updatedAt DateTime @updatedAt`,
    sql: `create table "Industry" (name text primary key);
      create table "User" (id text primary key, "clerkUserId" text not null unique, email text not null unique, name text,
        industry text references "Industry", "createdAt" timestamp(3) not null default current_timestamp, "updatedAt" timestamp(3) not null);
      create table "Resume" (owner text not null references "User" on delete restrict)`,
    follows: { email: "ada@example.com", name: "Ada Lovelace", industry: null },
  },
  numbered: {
    table: "User",
    key: "clerkId",
    model: "id Int @id @default(autoincrement())\n clerkId String @unique\n email String @unique",
    sql: `create table "User" (id serial primary key, "clerkId" text not null unique, email text not null unique);
      create table "Post" (author integer not null references "User" on delete restrict)`,
    follows: { id: 1, email: "ada@example.com" },
  },
};

const status = pgSchema("with_status").enum("status", ["active", "deleted"]);

export const DRIZZLE_TABLES = {
  with_status: {
    key: "clerk_id",
    drizzle: pgSchema("with_status").table("users", {
      id: uuid().primaryKey().defaultRandom(),
      clerk_id: text().notNull().unique(),
      email: text().notNull().unique(),
      fullName: text("full_name").notNull(),
      status: status().notNull().default("active"),
    }),
    sql: `create type status as enum ('active', 'deleted');
      create table users (id uuid primary key default gen_random_uuid(), clerk_id text not null unique, email text not null unique,
        full_name text not null, status status not null default 'active');
      create table posts (author text references users (clerk_id) on delete cascade)`,
    follows: { email: "ada@example.com", fullName: "Ada Lovelace", status: "active" },
    afterDelete: [{ email: "user_ada@users.invalid", fullName: "", status: "deleted" }],
  },
  external_auth: {
    key: "external_auth_id",
    drizzle: pgSchema("external_auth").table("users", {
      uniqueId: varchar("unique_id", { length: 36 }).primaryKey(),
      external_auth_id: text().notNull().unique(),
      email: text().notNull().unique(),
      firstName: text("first_name").notNull(),
      lastName: text("last_name").notNull(),
      role: text().notNull().default("user"),
    }),
    sql: `create table users (unique_id varchar(36) primary key, external_auth_id text not null unique, email text not null unique,
      first_name text not null, last_name text not null, role text not null default 'user')`,
    follows: {
      uniqueId: expect.stringMatching(/^[\da-f-]{36}$/),
      firstName: "Ada",
      lastName: "Lovelace",
      role: "user",
    },
  },
  short_columns: {
    key: "clerk_id",
    drizzle: pgSchema("short_columns").table("users", {
      id: serial().primaryKey(),
      clerk_id: varchar({ length: 100 }).notNull().unique(),
      email: varchar({ length: 50 }).notNull().unique(),
      name: varchar({ length: 100 }).notNull(),
    }),
    sql: `create table users (id serial primary key, clerk_id varchar(100) not null unique, email varchar(50) not null unique,
      name varchar(100) not null)`,
    follows: { id: 1, email: "ada@example.com", name: "Ada Lovelace" },
  },
  with_tiers: {
    key: "clerk_user_id",
    drizzle: pgSchema("with_tiers").table("users", {
      id: uuid().primaryKey(),
      clerk_user_id: text().notNull().unique(),
      email: text().notNull(),
      avatarUrl: text("avatar_url"),
      tier: text().notNull(),
    }),
    sql: `create schema extensions;
      create function extensions.uuid_generate_v4() returns uuid language sql as 'select gen_random_uuid()';
      create table users (id uuid primary key default extensions.uuid_generate_v4(), clerk_user_id text not null unique,
        email text not null, avatar_url text, tier text not null default 'free', stripe_customer_id text,
        check (tier = 'free' or stripe_customer_id is not null));
      create table events (actor text references users (clerk_user_id) on delete set null)`,
    follows: { email: "ada@example.com", avatarUrl: "https://example.com/ada.png", tier: "free" },
  },
  ids_only: {
    key: "id",
    drizzle: pgSchema("ids_only").table("users", {
      id: text().primaryKey(),
      createdAt: timestamp("created_at", { withTimezone: true }),
    }),
    sql: `create table users (id text primary key, created_at timestamptz not null default now());
      alter table users enable row level security;
      create table entries (owner text not null references users on delete cascade)`,
    follows: { createdAt: expect.any(Date) },
  },
};

export const schemaSql = (schema, { sql }) => `create schema ${schema}; set local search_path = ${schema}; ${sql}`;
export const ADA = {
  first_name: "Ada",
  last_name: "Lovelace",
  email: "ada@example.com",
  image_url: "https://example.com/ada.png",
};

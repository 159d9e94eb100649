import type { Migration } from "@rosterd/database";

export const instanceMigrations: Migration[] = [
  {
    id: "instance/001-create",
    sql: `
      create table rosterd.clerk_instance (is_only boolean primary key default true check (is_only), id text not null);
      create table rosterd.clerk_instances_seen (id text primary key, admitted boolean not null);
    `,
  },
  { id: "instance/002-configured-at", sql: "alter table rosterd.clerk_instance add configured_at timestamptz" },
];

import type { Migration } from "@rosterd/database";

const TABLES_OF_RELEASE_0_2 = `users organizations memberships plans subscriptions subscription_items payment_attempts
  roles permissions invitations domains waitlist_entries sessions`.split(/\s+/);

export const mirrorMigrations: Migration[] = [
  {
    id: "mirror/001-partial-confirmations",
    sql: TABLES_OF_RELEASE_0_2.map((table) => `alter table rosterd.${table}_confirmed add older jsonb;`).join("\n"),
  },
  {
    id: "mirror/002-last-upgrade",
    // It stays empty in a new database, whose migrations all run in this transaction.
    sql: `
      create table rosterd.last_upgrade (at timestamptz primary key);
      insert into rosterd.last_upgrade select now() where exists (select from rosterd.migrations where applied_at <> now());
      analyze rosterd.last_upgrade;
    `,
  },
];

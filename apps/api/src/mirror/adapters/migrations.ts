import type { Migration } from "@rosterd/database";

const TABLES_OF_RELEASE_0_2 = `users organizations memberships plans subscriptions subscription_items payment_attempts
  roles permissions invitations domains waitlist_entries sessions`.split(/\s+/);

export const mirrorMigrations: Migration[] = [
  {
    id: "mirror/001-partial-confirmations",
    sql: TABLES_OF_RELEASE_0_2.map((table) => `alter table rosterd.${table}_confirmed add older jsonb;`).join("\n"),
  },
];

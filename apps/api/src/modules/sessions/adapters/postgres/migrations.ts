import type { Migration } from "@rosterd/database";
import { tableSql } from "#mirror/adapters/table-sql.ts";

export const sessionsMigrations: Migration[] = [
  {
    id: "sessions/001-create",
    // Sync does not list them, so they need no first_seen_at. Its absence also tells the doctor that rows are removed here.
    sql: `
      ${tableSql(
        "sessions",
        `identity_provider_user_id text, status text, actor_id text, last_active_organization_id text, last_active_at timestamptz,
        expires_at timestamptz, ended_at timestamptz, created_at timestamptz, updated_at timestamptz`,
      )}
      alter table rosterd.sessions drop first_seen_at;
      create index sessions_user on rosterd.sessions (identity_provider_user_id, id);
      create index sessions_over on rosterd.sessions (least(ended_at, expires_at, deleted_at));
    `,
  },
];

import type { Migration } from "@rosterd/database";

export const accessMigrations: Migration[] = [
  {
    id: "access/001-create",
    // Both tables hold only what the rules work out from rosterd.key_history.
    sql: `
      create table rosterd.role_key_meanings (
        key text not null,
        since timestamptz not null,
        until timestamptz not null,
        is_certain boolean not null,
        current_key text,
        can_grant boolean,
        described_at timestamptz,
        updated_at timestamptz,
        permissions text[] not null,
        primary key (key, since)
      );
      create table rosterd.permission_key_changes (since timestamptz primary key, current_keys jsonb);
    `,
  },
];

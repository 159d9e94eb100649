import type { Migration } from "@rosterd/database";

export const syncMigrations: Migration[] = [
  {
    id: "sync/001-create",
    sql: `
      create table rosterd.sync_runs (
        id text collate "C" primary key,
        mode text not null,
        force boolean not null,
        status text not null default 'queued',
        attempt int not null default 0,
        progress jsonb not null,
        error text,
        created_at timestamptz not null default now(),
        started_at timestamptz,
        finished_at timestamptz
      );
      create table rosterd.sync_notes (
        run_id text collate "C" not null,
        kind text collate "C" not null,
        id text collate "C" not null,
        unlisted boolean not null,
        user_id text,
        primary key (run_id, kind, id)
      );
    `,
  },
];

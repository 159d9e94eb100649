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
  {
    id: "sync/002-inferred-tombstones",
    // Release 0.1.0 did not note which tombstones its repairs made. They are those with no delete event on record.
    // Where retention has dropped the event, the note is wrong and harmless: Clerk will not return that record.
    sql: `
      update rosterd.users t set provenance = '{"inferred": true}' where deleted_at is not null and not exists (
        select from rosterd.deliveries where subject_id = t.identity_provider_user_id collate "C" and type = 'user.deleted'
      );
      update rosterd.organizations t set provenance = '{"inferred": true}' where deleted_at is not null and not exists (
        select from rosterd.deliveries where subject_id = t.id collate "C" and type = 'organization.deleted'
      );
      update rosterd.memberships t set provenance = '{"inferred": true}' where deleted_at is not null and not exists (
        select from rosterd.deliveries where subject_id = t.id collate "C" and type = 'organizationMembership.deleted'
      );
    `,
  },
  {
    id: "sync/003-listed-by",
    // A table apart, so that learning a row's Clerk instance does not rewrite the public row.
    sql: `
      create table rosterd.sync_listed_by (
        instance_id text collate "C" not null,
        kind text collate "C" not null,
        id text collate "C" not null,
        primary key (instance_id, kind, id)
      );
    `,
  },
];

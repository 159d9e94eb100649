import type { Migration } from "@rosterd/database";

export const endpointsMigrations: Migration[] = [
  {
    id: "endpoints/001-create",
    // A message has ids only, as in the feed, and outlives the feed's retention.
    sql: `
      create table rosterd.endpoints (
        id text primary key,
        url text not null,
        types text[],
        secret text not null,
        old_secret text,
        old_secret_until timestamptz,
        position bigint not null,
        revision int not null default 0,
        paused_because text,
        is_full boolean not null default false,
        due_at timestamptz,
        outages int not null default 0,
        not_before timestamptz,
        last_error text,
        last_error_at timestamptz,
        last_success_at timestamptz,
        created_at timestamptz not null default now()
      );
      create table rosterd.endpoint_messages (
        endpoint_id text not null references rosterd.endpoints on delete cascade,
        position bigint not null,
        id text not null,
        type text not null,
        source text not null,
        subject_id text not null,
        occurred_at timestamptz not null,
        attempts int not null,
        first_failed_at timestamptz,
        next_attempt_at timestamptz,
        error text,
        set_aside_at timestamptz,
        primary key (endpoint_id, position)
      );
    `,
  },
  {
    id: "endpoints/002-next-messages",
    sql: `
      create index endpoint_messages_subject on rosterd.endpoint_messages (endpoint_id, subject_id, position) where set_aside_at is null;
      create index endpoint_messages_next on rosterd.endpoint_messages (endpoint_id, next_attempt_at, position) where set_aside_at is null;
    `,
  },
];

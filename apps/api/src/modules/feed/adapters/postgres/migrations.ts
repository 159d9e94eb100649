import type { Migration } from "@rosterd/database";

export const feedMigrations: Migration[] = [
  {
    id: "feed/001-create",
    // A row holds the changes of one commit, as JSON: [[id, type, source, subjectId, occurredAt], ...]. They have the
    // `size` positions up to `last_position`. Random ids do not compress, so no time is spent on trying.
    sql: `
      create table rosterd.change_batches (
        n bigint generated always as identity primary key,
        last_position bigint,
        size int not null,
        occurred_at timestamptz not null,
        changes text not null
      );
      alter table rosterd.change_batches alter changes set storage external;
      create unique index change_batches_placed on rosterd.change_batches (last_position) where last_position is not null;
      create index change_batches_unplaced on rosterd.change_batches (n) where last_position is null;
      create table rosterd.change_feed (
        one boolean primary key default true check (one),
        id text not null,
        head bigint not null default 0,
        dropped_through bigint not null default 0
      );
      insert into rosterd.change_feed (id) values (left(replace(gen_random_uuid()::text, '-', ''), 12));
    `,
  },
];

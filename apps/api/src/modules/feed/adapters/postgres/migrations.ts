import type { Definition, Migration } from "@rosterd/database";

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
  {
    id: "feed/002-cursors-name-their-change",
    // Release 0.2.0 keeps none of these columns. So head differs from expected_head once an instance of that release
    // has given out positions after the upgrade, and last_dropped_id counts only with its own position.
    sql: `
      alter table rosterd.change_feed add head_at_upgrade bigint not null default 0, add expected_head bigint not null default 0,
        add last_dropped_position bigint, add last_dropped_id text;
      update rosterd.change_feed set head_at_upgrade = head, expected_head = head;
    `,
  },
];

export const feedDefinitions: Definition[] = [
  {
    id: "feed/oldest-change-after",
    // For the modules that keep a position on the feed. It is null when there is no change after the position.
    sql: `
      create or replace function rosterd.oldest_change_after(after_position bigint) returns timestamptz
      language sql stable set search_path = pg_catalog as $$
        select least(
          (select occurred_at from rosterd.change_batches where last_position > after_position order by last_position limit 1),
          (select occurred_at from rosterd.change_batches where last_position is null order by n limit 1))
      $$;
      grant execute on function rosterd.oldest_change_after to public`,
  },
];

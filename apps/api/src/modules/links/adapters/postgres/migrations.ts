import type { Migration } from "@rosterd/database";

export const linksMigrations: Migration[] = [
  {
    id: "links/001-create",
    // A link is a row, and its plan holds the statements made from it, so linking needs no right to change a schema.
    // While a table is being brought into step, "caught_up_to" is the last id done, and "resume_at" is when a job may go on.
    // A problem's "columns" are those whose change has yet to be written. It holds no value.
    sql: `
      create table rosterd.links (
        table_name text primary key,
        kind text not null,
        declaration jsonb not null,
        plan jsonb not null,
        caught_up_to text,
        resume_at timestamptz,
        linked_at timestamptz not null default now()
      );
      create table rosterd.link_problems (
        table_name text not null,
        clerk_id text not null,
        action text not null,
        columns text[] not null,
        code text not null,
        constraint_name text,
        column_name text,
        attempts integer not null default 1,
        first_failed_at timestamptz not null default now(),
        retry_at timestamptz not null default now() + interval '2 seconds',
        primary key (table_name, clerk_id)
      );
      create index link_problems_due on rosterd.link_problems (retry_at);
      create index link_problems_cause on rosterd.link_problems (code, table_name);
    `,
  },
];

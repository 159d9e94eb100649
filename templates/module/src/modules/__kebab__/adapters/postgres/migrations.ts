import type { Migration } from "__kit__";

// Once a migration has run anywhere that matters, add another instead of editing it.
// Keep to a schema of your own: Rosterd's are for its later releases.
export const __camel__Migrations: Migration[] = [
  {
    id: "__kebab__/001-create",
    sql: `
      create schema if not exists app;
      create table app.__snake__ (
        id bigint generated always as identity primary key,
        user_id text not null references rosterd.users (id),
        title text not null,
        created_at timestamptz not null default now()
      );
      create index on app.__snake__ (user_id, id);
    `,
  },
];

import type { Migration } from "@rosterd/database";

// Once a migration has run anywhere that matters, add another instead of editing it.
export const __camel__Migrations: Migration[] = [
  {
    id: "__kebab__/001-create",
    sql: `
      create table rosterd.__snake__ (
        id text primary key,
        user_id text not null references rosterd.users (id),
        title text not null,
        created_at timestamptz not null default now()
      );
      create index on rosterd.__snake__ (user_id, id);
    `,
  },
];

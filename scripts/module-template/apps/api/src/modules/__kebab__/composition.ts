import type { Database } from "@rosterd/database";
import type { Routes } from "../../shared/adapters/http.ts";
import type { Subscribe } from "../../shared/application/ports.ts";
import { __camel__Routes } from "./adapters/http/routes.ts";
import { createEntryRepository } from "./adapters/postgres/entry-repository.ts";
import { createAddEntryUseCase } from "./application/use-cases/add-entry.ts";

export { __camel__Migrations } from "./adapters/postgres/migrations.ts";

interface Dependencies {
  database: Database;
  subscribe: Subscribe;
}

export function create__Pascal__Module({ database, subscribe }: Dependencies): { routes: Routes } {
  const entries = createEntryRepository(database);

  // A handler may run twice for one event, so it does something that is safe to repeat.
  subscribe({ name: "__kebab__-users", on: "user.deleted", handle: ({ user }) => entries.removeAll(user.id) });

  return { routes: __camel__Routes({ addEntry: createAddEntryUseCase({ entries }), listEntries: entries.list }) };
}

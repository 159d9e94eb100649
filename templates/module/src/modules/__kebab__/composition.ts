import { defineModule } from "__kit__";
import { __camel__Routes } from "./adapters/http/routes.ts";
import { createEntryRepository } from "./adapters/postgres/entry-repository.ts";
import { __camel__Migrations } from "./adapters/postgres/migrations.ts";
import { createAddEntryUseCase } from "./application/use-cases/add-entry.ts";

export const __camel__Module = defineModule({
  name: "__kebab__",
  migrations: __camel__Migrations,
  compose({ database, subscribe }) {
    const entries = createEntryRepository(database);

    // A handler may run twice for one event, so it does something that is safe to repeat.
    subscribe({ name: "__kebab__-users", on: "user.deleted", handle: ({ user }) => entries.removeAll(user.id) });

    const addEntry = createAddEntryUseCase({ entries });
    return { routes: __camel__Routes({ addEntry, listEntries: entries.list }) };
  },
});

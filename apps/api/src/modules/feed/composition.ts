import type { Database, JobQueue } from "@rosterd/database";
import type { Records } from "#mirror/application/ports.ts";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { FeedReader } from "#shared/application/feed.ts";
import { feedRoutes } from "./adapters/http/routes.ts";
import { createChangeStore } from "./adapters/postgres/change-store.ts";
import { feedDefinitions, feedMigrations } from "./adapters/postgres/migrations.ts";
import { createWatcher } from "./adapters/postgres/watcher.ts";
import { createListChangesUseCase, type ListChanges } from "./application/use-cases/list-changes.ts";
import { createFeedReader } from "./application/use-cases/read-feed.ts";

export const feedSchema: ModuleSchema = { migrations: feedMigrations, definitions: feedDefinitions };

interface Dependencies {
  database: Database;
  jobs: JobQueue;
  records: Records[];
  /** 0 keeps all. */
  retentionDays: number;
  /** Ends all waits. */
  draining: AbortSignal;
  onChanges(listener: () => void): void;
}

export interface FeedModule extends BuiltInModule {
  reader: FeedReader;
  listChanges: ListChanges;
}

export function createFeedModule({
  database,
  jobs,
  records,
  retentionDays,
  draining,
  onChanges,
}: Dependencies): FeedModule {
  const store = createChangeStore(database);
  const watcher = createWatcher(store);
  const reader = createFeedReader(store, records);
  onChanges(watcher.nudge);
  const listChanges = createListChangesUseCase(store, reader, watcher.waitForChange);
  scheduleHourly(jobs, "change-retention", async (signal) => {
    await store.place();
    if (retentionDays > 0) await inSteps(signal, () => store.dropOlderThan(retentionDays));
  });

  return {
    routes: feedRoutes(listChanges, draining),
    reader,
    listChanges,
  };
}

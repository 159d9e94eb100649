import type { Database, JobQueue } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { ChangeLog } from "#shared/adapters/publish-rows.ts";
import type { FeedReader } from "#shared/application/feed.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import { feedRoutes } from "./adapters/http/routes.ts";
import { createChangeLog } from "./adapters/postgres/change-log.ts";
import { createChangeStore, oldestAfterSql } from "./adapters/postgres/change-store.ts";
import { feedMigrations } from "./adapters/postgres/migrations.ts";
import { createWatcher } from "./adapters/postgres/watcher.ts";
import { createListChangesUseCase, type ListChanges } from "./application/use-cases/list-changes.ts";
import { createFeedReader } from "./application/use-cases/read-feed.ts";

export const feedSchema: ModuleSchema = { migrations: feedMigrations };

interface Dependencies {
  database: Database;
  jobs: JobQueue;
  /** A function, since the mirrors are built after this module, which they write to. */
  mirrors(): Mirror[];
  /** 0 keeps all. */
  retentionDays: number;
  /** Ends all waits. */
  draining: AbortSignal;
  /** Called after each commit of this instance that has a change. */
  onChange(): void;
}

export interface FeedModule extends BuiltInModule {
  changeLog: ChangeLog;
  reader: FeedReader;
  listChanges: ListChanges;
  oldestAfterSql(position: string): string;
}

export function createFeedModule({
  database,
  jobs,
  mirrors,
  retentionDays,
  draining,
  onChange,
}: Dependencies): FeedModule {
  const store = createChangeStore(database);
  const watcher = createWatcher(store);
  const reader = createFeedReader(store, mirrors);
  const listChanges = createListChangesUseCase(store, reader, watcher.waitForChange);
  scheduleHourly(jobs, "change-retention", async (signal) => {
    await store.place();
    if (retentionDays > 0) await inSteps(signal, () => store.dropOlderThan(retentionDays));
  });

  return {
    routes: feedRoutes(listChanges, draining),
    changeLog: createChangeLog(() => {
      watcher.nudge();
      onChange();
    }),
    reader,
    listChanges,
    oldestAfterSql,
  };
}

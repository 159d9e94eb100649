import type { Database, JobQueue } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";

export const linksSchema: ModuleSchema = { migrations: [] };

interface Dependencies {
  database: Database;
  jobs: JobQueue;
  /** Calls the listener after each commit of this process that changed the mirror. */
  onChanges(listener: () => void): void;
}

/** Keeps a team's own tables in step with users and organizations. */
export function createLinksModule(_dependencies: Dependencies): BuiltInModule {
  return {};
}

import type { Database, JobQueue } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";

export const linksSchema: ModuleSchema = { migrations: [] };

interface Dependencies {
  database: Database;
  jobs: JobQueue;
}

/** Keeps a team's own tables in step with users and organizations. */
export function createLinksModule(_dependencies: Dependencies): BuiltInModule {
  return {};
}

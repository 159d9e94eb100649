import type { JobQueue } from "@rosterd/database";
import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { Owners } from "#shared/application/owners.ts";
import { sessionsRoutes } from "./adapters/http/routes.ts";
import { sessionsMigrations } from "./adapters/postgres/migrations.ts";
import { createSessionRecords, dropOldSessions } from "./adapters/postgres/session-records.ts";
import { isOver, SESSION } from "./domain/session.ts";

export const sessionsSchema: ModuleSchema = { migrations: sessionsMigrations, kinds: [SESSION] };

interface Dependencies extends MirrorTools, Owners {
  jobs: JobQueue;
  /** 0 keeps all. */
  retentionDays: number;
}

export interface SessionsModule extends BuiltInModule {
  /** False for one that the mirror has not heard of. */
  isSessionOver(id: string): Promise<boolean>;
}

export function createSessionsModule({ database, jobs, retentionDays, underUser }: Dependencies): SessionsModule {
  const sessions = createSessionRecords(database);
  scheduleHourly(
    jobs,
    "session-retention",
    async (signal) => retentionDays > 0 && inSteps(signal, () => dropOldSessions(database, retentionDays)),
  );

  return {
    routes: sessionsRoutes(sessions, underUser),
    records: [sessions],
    isSessionOver: async (id) => isOver((await sessions.find(id)) ?? { status: null }),
  };
}

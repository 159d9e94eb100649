import type { JobQueue } from "@rosterd/database";
import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { Owners } from "#shared/application/owners.ts";
import { sessionsRoutes } from "./adapters/http/routes.ts";
import { sessionsMigrations } from "./adapters/postgres/migrations.ts";
import { createSessionRepository } from "./adapters/postgres/session-repository.ts";
import { createSessionMirror } from "./application/use-cases/mirror-sessions.ts";
import { isOver } from "./domain/session.ts";

export const sessionsSchema: ModuleSchema = { migrations: sessionsMigrations };

interface Dependencies extends MirrorTools, Owners {
  jobs: JobQueue;
  /** 0 keeps all. */
  retentionDays: number;
}

export interface SessionsModule extends BuiltInModule {
  /** False for one that the mirror has not heard of. */
  isSessionOver(id: string): Promise<boolean>;
}

export function createSessionsModule({ jobs, retentionDays, ...tools }: Dependencies): SessionsModule {
  const sessions = createSessionRepository(tools);
  scheduleHourly(
    jobs,
    "session-retention",
    async (signal) => retentionDays > 0 && inSteps(signal, () => sessions.dropOlderThan(retentionDays)),
  );

  return {
    routes: sessionsRoutes(sessions, tools.underUser),
    mirrors: [createSessionMirror(sessions, tools)],
    isSessionOver: async (id) => isOver((await sessions.find(id)) ?? { status: null }),
  };
}

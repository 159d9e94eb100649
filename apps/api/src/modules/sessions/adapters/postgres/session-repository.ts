import { TIME_COLUMNS } from "#shared/adapters/mirror-table.ts";
import { createRecordTable, type TableTools } from "#shared/adapters/record-table.ts";
import type { SessionRepository } from "../../application/ports/session-repository.port.ts";
import { SESSION } from "../../domain/session.ts";

const DROP_OLD = `
  delete from rosterd.sessions where id = any(array(
    select id from rosterd.sessions where least(ended_at, expires_at, deleted_at) < now() - make_interval(days => $1)
    limit 1000 for update skip locked
  )) returning 1`;

export function createSessionRepository(tools: TableTools): SessionRepository {
  return {
    ...createRecordTable(tools, SESSION, {
      table: "sessions",
      columns: {
        identityProviderUserId: "text",
        status: "text",
        actorId: "text",
        lastActiveOrganizationId: "text",
        lastActiveAt: "timestamptz",
        expiresAt: "timestamptz",
        endedAt: "timestamptz",
        ...TIME_COLUMNS,
      },
      shown: {
        status: "case when status in ('active', 'pending') and expires_at <= now() then 'expired' else status end",
      },
    }),
    dropOlderThan: async (days) => (await tools.database.query(DROP_OLD, [days])).length,
  };
}

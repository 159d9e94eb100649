import type { Database, Queryable } from "@rosterd/database";
import { createRecords } from "#mirror/adapters/records.ts";
import type { ListableRecords } from "#mirror/application/ports.ts";
import { SESSION, type Session } from "../../domain/session.ts";

const DROP_OLD = `
  delete from rosterd.sessions where id = any(array(
    select id from rosterd.sessions where least(ended_at, expires_at, deleted_at) < now() - make_interval(days => $1)
    limit 1000 for update skip locked
  )) returning 1`;

export function createSessionRecords(database: Database): ListableRecords<Session> {
  const status = "case when status in ('active', 'pending') and expires_at <= now() then 'expired' else status end";
  return createRecords(database, SESSION, { shown: { status } });
}

/** Drops one small batch of the sessions that ended, expired or were erased this long ago, and returns its size. */
export async function dropOldSessions(database: Queryable, days: number): Promise<number> {
  return (await database.query(DROP_OLD, [days])).length;
}

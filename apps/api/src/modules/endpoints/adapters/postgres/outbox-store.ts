import type { Queryable } from "@rosterd/database";
import type { OutboxStore } from "../../application/ports/outbox-store.port.ts";

/** From the feed: SQL for the time of the oldest change after a position, or null. */
export type OldestAfterSql = (position: string) => string;

export const TARGET =
  "url, array_remove(array[secret, case when old_secret_until > now() then old_secret end], null) as secrets";
export const CHANGE = `id, type, source, subject_id as "subjectId", occurred_at as "occurredAt", position::float8, attempts, error`;

const ms = (time: string): string => `floor(extract(epoch from ${time}) * 1000)::float8`;
const at = (ms: string): string => `timestamptz 'epoch' + ${ms}::bigint * interval '1 ms'`;

const withDue = (oldestAfter: OldestAfterSql): string => `
  rosterd.endpoints e, lateral (select ${oldestAfter("e.position")} is not null as has_news offset 0) feed,
  lateral (select least(due_at, case when has_news and not is_full then now() end) as wanted) work,
  lateral (select case when paused_because is null and wanted is not null then greatest(wanted, not_before) end as due) next`;

/** When any endpoint has something to send. */
export const nextDueSql = (oldestAfter: OldestAfterSql): string => `select min(due) from ${withDue(oldestAfter)}`;

const SAVE = `
  with endpoint as (
    update rosterd.endpoints
    set (position, is_full, due_at, paused_because, outages, not_before, last_error, last_error_at, last_success_at) =
        ($4, $5, ${at("$6")}, $7, $8, ${at("$9")}, $10, ${at("$11")}, ${at("$12")})
    where id = $1 and revision = $2 and position = $3 returning id
  ),
  delivered as (delete from rosterd.endpoint_messages where endpoint_id = (select id from endpoint) and position = any($13)),
  saved as (
    insert into rosterd.endpoint_messages
    select endpoint.id, position, m.id, type, source, "subjectId", "occurredAt", attempts,
           ${at('"firstFailedAt"')}, ${at('"nextAttemptAt"')}, error, ${at('"setAsideAt"')}
    from endpoint, json_to_recordset($14) m(position bigint, id text, type text, source text, "subjectId" text,
      "occurredAt" timestamptz, attempts int, "firstFailedAt" bigint, "nextAttemptAt" bigint, error text, "setAsideAt" bigint)
    on conflict (endpoint_id, position) do update set (attempts, first_failed_at, next_attempt_at, error, set_aside_at) =
      (excluded.attempts, excluded.first_failed_at, excluded.next_attempt_at, excluded.error, excluded.set_aside_at)
  )
  select id from endpoint`;

export function createOutboxStore(database: Queryable, oldestAfter: OldestAfterSql): OutboxStore {
  const sendable = `
    select id, ${TARGET}, types, position::float8, revision, paused_because as "pausedBecause", outages, last_error as "lastError",
           ${ms("not_before")} as "notBefore", ${ms("last_error_at")} as "lastErrorAt", ${ms("last_success_at")} as "lastSuccessAt",
           coalesce(due <= now(), false) as "isDue", has_news as "hasNews", ${ms("now()")} as now
    from ${withDue(oldestAfter)} order by id`;
  const waiting = `
    select ${CHANGE}, ${ms("first_failed_at")} as "firstFailedAt", ${ms("next_attempt_at")} as "nextAttemptAt", null as "setAsideAt"
    from rosterd.endpoint_messages m where endpoint_id = $1 and set_aside_at is null order by m.position`;

  return {
    listSendable: () => database.query(sendable),
    loadMessages: (endpointId) => database.query(waiting, [endpointId]),
    async save({ id, revision, position }, next) {
      const health = [
        next.pausedBecause,
        next.outages,
        next.notBefore,
        next.lastError,
        next.lastErrorAt,
        next.lastSuccessAt,
      ];
      const values = [
        id,
        revision,
        position,
        next.position,
        next.isFull,
        next.dueAt,
        ...health,
        next.delivered,
        JSON.stringify(next.saved),
      ];
      return (await database.query(SAVE, values)).length > 0;
    },
  };
}

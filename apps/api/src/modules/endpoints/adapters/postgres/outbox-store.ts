import type { Queryable } from "@rosterd/database";
import type { OutboxStore } from "../../application/ports/outbox-store.port.ts";

export const TARGET =
  "url, array_remove(array[secret, case when old_secret_until > now() then old_secret end], null) as secrets";
export const CHANGE = `id, type, source, subject_id as "subjectId", occurred_at as "occurredAt", position::float8, attempts, error`;

const ms = (time: string): string => `floor(extract(epoch from ${time}) * 1000)::float8`;
const at = (ms: string): string => `timestamptz 'epoch' + ${ms}::bigint * interval '1 ms'`;

const WITH_DUE = `
  rosterd.endpoints e, rosterd.oldest_change_after(e.position) oldest_news,
  lateral (select least(due_at, case when oldest_news is not null then least(oldest_news, now()) end) as wanted) work,
  lateral (select case when paused_because is null and wanted is not null then greatest(wanted, not_before) end as due) next`;

/** For the job queue's search for due work. */
export const DUE_ENDPOINTS = {
  dueAt: `select min(due) from ${WITH_DUE}`,
  countDue: `select count(*) from ${WITH_DUE} where due <= now()`,
  canBecomeDue: "exists (select from rosterd.endpoints where paused_because is null)",
};

const SENDABLE = `
  select id, ${TARGET}, types, position::float8, revision, paused_because as "pausedBecause", outages, last_error as "lastError",
         ${ms("not_before")} as "notBefore", ${ms("last_error_at")} as "lastErrorAt", ${ms("last_success_at")} as "lastSuccessAt",
         coalesce(due <= now(), false) as "isDue", oldest_news is not null as "hasNews", ${ms("now()")} as now
  from ${WITH_DUE} order by id`;

// The oldest waiting message about the same subject as `m`, which is a row of `headsWhere`. Since `m` itself matches,
// the first row found with `>=` has that subject. Only the index on subjects can answer this form. With `=`, a planner
// whose statistics are old may take another index, and then reads the whole backlog for every message.
const OLDEST_OF_SUBJECT = `
  select position from rosterd.endpoint_messages
  where set_aside_at is null and (endpoint_id, subject_id) >= (m.endpoint_id, m.subject_id)
  order by endpoint_id, subject_id, position limit 1`;
const headsWhere = (condition: string, limit: number): string => `(
  select ${CHANGE}, ${ms("first_failed_at")} as "firstFailedAt", ${ms("next_attempt_at")} as "nextAttemptAt", null as "setAsideAt"
  from rosterd.endpoint_messages m where endpoint_id = $1 and set_aside_at is null and ${condition} and position = (${OLDEST_OF_SUBJECT})
  order by next_attempt_at, m.position limit ${limit})`;
const HEADS = `${headsWhere("next_attempt_at is null", 256)} union all ${headsWhere("next_attempt_at is not null", 64)}`;

const SAVE = `
  with endpoint as (
    update rosterd.endpoints
    set (position, due_at, paused_because, outages, not_before, last_error, last_error_at, last_success_at) =
        ($4, ${at("$5")}, $6, $7, ${at("$8")}, $9, ${at("$10")}, ${at("$11")})
    where id = $1 and revision = $2 and position = $3 returning id
  ),
  delivered as (delete from rosterd.endpoint_messages where endpoint_id = (select id from endpoint) and position = any($12)),
  saved as (
    insert into rosterd.endpoint_messages
    select endpoint.id, position, m.id, type, source, "subjectId", "occurredAt", attempts,
           ${at('"firstFailedAt"')}, ${at('"nextAttemptAt"')}, error, ${at('"setAsideAt"')}
    from endpoint, json_to_recordset($13) m(position bigint, id text, type text, source text, "subjectId" text,
      "occurredAt" timestamptz, attempts int, "firstFailedAt" bigint, "nextAttemptAt" bigint, error text, "setAsideAt" bigint)
    on conflict (endpoint_id, position) do update set (attempts, first_failed_at, next_attempt_at, error, set_aside_at) =
      (excluded.attempts, excluded.first_failed_at, excluded.next_attempt_at, excluded.error, excluded.set_aside_at)
  )
  select id from endpoint`;

export function createOutboxStore(database: Queryable): OutboxStore {
  return {
    listSendable: () => database.query(SENDABLE),
    loadHeads: (endpointId) => database.query(HEADS, [endpointId]),
    async save({ id, revision, position }, next) {
      const health = [
        next.pausedBecause,
        next.outages,
        next.notBefore,
        next.lastError,
        next.lastErrorAt,
        next.lastSuccessAt,
      ];
      const messages = [next.delivered, JSON.stringify(next.saved)];
      const values = [id, revision, position, next.position, next.dueAt, ...health, ...messages];
      return (await database.query(SAVE, values)).length > 0;
    },
  };
}

import { type Statement, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { DeliveryRow } from "../../domain/decide-delivery.ts";

// Arrays and not JSON, which would have both sides escape every payload.
const COLUMNS: Record<string, (record: DeliveryRow) => string | number | null> = {
  id: (r) => r.id,
  type: (r) => r.type,
  subject_id: (r) => r.subjectId,
  user_id: (r) => r.userId,
  ms: (r) => r.timestampMs,
  status: (r) => r.status,
  error: (r) => r.error,
  trace_id: (r) => r.traceId,
  payload: (r) => r.payload,
  attempts: (r) => r.attempts,
  retry_in: (r) => r.retryInSeconds,
};
// `unnest` stands in the select list, because in a FROM clause it would first copy every payload.
const RECORDS = `(select ${Object.keys(COLUMNS).map((name, n) => `unnest($${n + 1}::text[]) as ${name}`)}) r`;

const OUTCOME = "status, error, trace_id, subject_id, related_user_id, attempts, next_attempt_at";
const OUTCOME_VALUES = `r.status, r.error, r.trace_id, r.subject_id, nullif(r.user_id, r.subject_id),
  r.attempts::int, now() + r.retry_in::int * interval '1 s'`;

const ADD = `
  insert into rosterd.deliveries (id, type, payload, occurred_at, ${OUTCOME})
  select r.id, r.type, r.payload, to_timestamp(r.ms::float8 / 1000), ${OUTCOME_VALUES} from ${RECORDS}`;
// A stored payload is only ever erased. One that a replay read before an erasure must not be written back.
const UPDATE = `
  update rosterd.deliveries d set (${OUTCOME}) = (${OUTCOME_VALUES.replace("r.trace_id", "coalesce(r.trace_id, d.trace_id)")}), payload = case when r.payload is not null then d.payload end
  from ${RECORDS} where d.id = r.id`;

// An error may quote the row. A failed event about an erased user can never apply, so it is stale from here on.
const ERASE_USERS = `
  with erased as (
    update rosterd.deliveries
    set payload = null, error = null, status = case status when 'failed' then 'stale' else status end
    where (subject_id = any($1) or related_user_id = any($1)) and payload is not null returning id
  )
  delete from rosterd.delivery_mentions where person = any($1) or delivery_id = any(array(select id from erased))`;

// After its user's delete, an address may be a new account's. A failed invitation to an erased address is never retried.
const ERASE_ADDRESSES = `
  with erased as (
    delete from rosterd.delivery_mentions m where person = any($1) and exists (
      select from unnest($1::text[], $2::timestamptz[]) erased(address, at)
      where address = person and (select occurred_at > at from rosterd.deliveries where id = delivery_id) is not true
    ) returning delivery_id, path
  )
  update rosterd.deliveries set payload = null, error = null, status = 'stale'
  where status = 'failed' and id = any(array(select delivery_id from erased where path = 'email_address'))`;

export function addMentions(deliveries: Pick<DeliveryRow, "id" | "mentions">[]): Statement[] {
  const rows = deliveries.flatMap(({ id, mentions }) => mentions.map((mention) => ({ id, ...mention })));
  const text = `
    insert into rosterd.delivery_mentions select r.* from jsonb_to_recordset($1) r(id text, path text, person text, value jsonb)
    where (select payload is not null from rosterd.deliveries d where d.id = r.id) on conflict do nothing`;
  return rows.length > 0 ? [{ text, values: [JSON.stringify(rows)] }] : [];
}

function save(name: string, text: string, rows: DeliveryRow[]): Statement[] {
  if (rows.length === 0) return [];
  const values = Object.values(COLUMNS).map((column) => textArray(rows.map((row) => column(row)?.toString() ?? null)));
  return [{ name, text, values }];
}

export const deliveriesTable: BatchTable<DeliveryRow> = {
  name: "delivery",
  load: (ids) => ({
    name: "load deliveries",
    text: `select id as "loadedId", status, error, coalesce(attempts, 1) as attempts, payload is null as erased
           from rosterd.deliveries where id = any($1)`,
    values: [textArray(ids)],
  }),
  write(rows) {
    const added = rows.flatMap(({ row, stored }) => (stored ? [] : row));
    const changed = rows.flatMap(({ row, stored }) => (stored ? row : []));
    return [
      ...save("add deliveries", ADD, added),
      ...addMentions(added),
      ...save("update deliveries", UPDATE, changed),
    ];
  },
  cascade(cascades) {
    const userIds = cascades.flatMap(({ parent, id }) => (parent === "user" ? id : []));
    const addresses = cascades.filter(({ address }) => address);
    const ofAddresses = [addresses.map(({ address }) => address), addresses.map(({ deletedAt }) => deletedAt)];
    return [
      ...(userIds.length > 0 ? [{ name: "erase payloads", text: ERASE_USERS, values: [textArray(userIds)] }] : []),
      ...(addresses.length > 0 ? [{ name: "erase mentions", text: ERASE_ADDRESSES, values: ofAddresses }] : []),
    ];
  },
};

import { batchedWrite, type Database, keyedRows, type Statement, textArray } from "@rosterd/database";
import type {
  DeliveryRecord,
  DeliveryRepository,
  DeliveryState,
} from "../../application/ports/delivery-repository.port.ts";

// Arrays and not JSON, which would have both sides escape every payload.
const COLUMNS: Record<string, (record: DeliveryRecord) => string | number | null> = {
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
const RECORDS = `unnest(${Object.keys(COLUMNS).map((_, n) => `$${n + 1}::text[]`)}) as r(${Object.keys(COLUMNS)})`;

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

function mentionsStatement(deliveries: Pick<DeliveryRecord, "id" | "mentions">[]): Statement {
  const rows = deliveries.flatMap(({ id, mentions }) => mentions.map((mention) => ({ id, ...mention })));
  const text = `
    insert into rosterd.delivery_mentions select r.* from jsonb_to_recordset($1) r(id text, path text, person text, value jsonb)
    where (select payload is not null from rosterd.deliveries d where d.id = r.id) on conflict do nothing`;
  return { text, values: [JSON.stringify(rows)] };
}

/** Inside a unit of work, for a delivery that is stored already. */
export const addMentions = batchedWrite(mentionsStatement);

function statement(name: string, text: string, records: DeliveryRecord[]): Statement[] {
  if (records.length === 0) return [];
  const values = Object.values(COLUMNS).map((column) => textArray(records.map((r) => column(r)?.toString() ?? null)));
  return [{ name, text, values }];
}

/** The deliveries as a unit of work reads and writes them. */
export function deliveryRows(database: Database): Pick<DeliveryRepository, "load" | "save"> {
  return keyedRows<DeliveryState, DeliveryRecord>(database, {
    kind: "delivery",
    idOf: ({ id }) => id,
    read: (ids) => ({
      name: "load deliveries",
      text: "select id, status, error, coalesce(attempts, 1) as attempts, payload is null as erased from rosterd.deliveries where id = any($1)",
      values: [textArray(ids)],
    }),
    write: (added, changed) => [
      ...statement("add deliveries", ADD, added),
      ...(added.some(({ mentions }) => mentions.length > 0) ? [mentionsStatement(added)] : []),
      ...statement("update deliveries", UPDATE, changed),
    ],
  });
}

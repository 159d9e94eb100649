import { type Database, keyedRows, type Statement, textArray } from "@rosterd/database";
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

const OUTCOME = "status, error, trace_id, payload, subject_id, related_user_id, attempts, next_attempt_at";
const OUTCOME_VALUES = `r.status, r.error, r.trace_id, r.payload, r.subject_id, nullif(r.user_id, r.subject_id),
  r.attempts::int, now() + r.retry_in::int * interval '1 s'`;

const ADD = `
  insert into rosterd.deliveries (id, type, occurred_at, ${OUTCOME})
  select r.id, r.type, to_timestamp(r.ms::float8 / 1000), ${OUTCOME_VALUES} from ${RECORDS}`;
const UPDATE = `update rosterd.deliveries d set (${OUTCOME}) = (${OUTCOME_VALUES}) from ${RECORDS} where d.id = r.id`;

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
      text: "select id, status, attempts, payload is null as erased from rosterd.deliveries where id = any($1)",
      values: [textArray(ids)],
    }),
    write: (added, changed) => [
      ...statement("add deliveries", ADD, added),
      ...statement("update deliveries", UPDATE, changed),
    ],
  });
}

import { batchedCall, batchedWrite, type Database, readPage, textArray } from "@rosterd/database";
import type { DeliveryRecord, DeliveryRepository } from "../../application/ports/delivery-repository.port.ts";
import type { Delivery, DeliveryStatus } from "../../domain/delivery.ts";

const FIELDS = `id, type, subject_id as "subjectId", status, error, trace_id as "traceId", received_at as "receivedAt"`;

type Column = (record: DeliveryRecord) => string | null;
const columnsOf = (records: DeliveryRecord[], ...columns: Column[]): Buffer[] =>
  columns.map((column) => textArray(records.map(column)));
const OUTCOME: Column[] = [
  (r) => r.id,
  (r) => r.status,
  (r) => r.error,
  (r) => r.traceId,
  (r) => r.payload,
  (r) => r.subjectId,
  (r) => r.userId,
];

const loadState = batchedCall(async (ids: string[], run) => {
  const rows = await run<{ id: string; status: DeliveryStatus; erased: boolean }>({
    name: "load deliveries",
    text: "select id, status, payload is null as erased from rosterd.deliveries where id = any($1)",
    values: [textArray(ids)],
  });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.map((id) => byId.get(id));
});

const add = batchedWrite((records: DeliveryRecord[]) => ({
  name: "add deliveries",
  text: `
    insert into rosterd.deliveries (id, status, error, trace_id, payload, subject_id, related_user_id, type, occurred_at)
    select id, status, error, trace_id, payload, subject_id, nullif(user_id, subject_id), type, to_timestamp(ms::float8 / 1000)
    from unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[], $8::text[], $9::text[])
      as r(id, status, error, trace_id, payload, subject_id, user_id, type, ms)`,
  values: columnsOf(
    records,
    ...OUTCOME,
    (r) => r.type,
    (r) => r.timestampMs?.toString() ?? null,
  ),
}));

const updateOutcome = batchedWrite((records: DeliveryRecord[]) => ({
  text: `
    update rosterd.deliveries d
    set status = r.status, error = r.error, trace_id = r.trace_id, payload = r.payload,
        subject_id = r.subject_id, related_user_id = nullif(r.user_id, r.subject_id)
    from unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[])
      as r(id, status, error, trace_id, payload, subject_id, user_id)
    where d.id = r.id`,
  values: columnsOf(records, ...OUTCOME),
}));

// An error may quote the row. A failed event about an erased user can never apply, so it is stale from here on.
const erasePayloads = batchedCall<string, void>((userIds, run) =>
  run({
    name: "erase payloads",
    text: `
      update rosterd.deliveries
      set payload = null, error = null, status = case status when 'failed' then 'stale' else status end
      where (subject_id = any($1) or related_user_id = any($1)) and payload is not null`,
    values: [textArray(userIds)],
  }),
);

export function createDeliveryRepository(database: Database): DeliveryRepository {
  return {
    loadState,
    add,
    updateOutcome,
    erasePayloads,

    async find(id) {
      const query = `select ${FIELDS}, payload from rosterd.deliveries where id = $1`;
      return (await database.query<Delivery & { payload: string | null }>(query, [id]))[0];
    },

    // The cursor holds microseconds, which an ISO string would round away.
    list: ({ status, type, subjectId, userId }, page) =>
      readPage<Delivery & { micros: string }>(page, {
        list: "deliveries",
        keyOf: ({ micros, id }) => `${micros}:${id}`,
        pattern: /^\d{1,16}:./s,
        fetch(after, count) {
          const [, micros, id] = after?.match(/^(\d+):(.*)$/s) ?? [];
          return database.query(
            `select ${FIELDS}, (extract(epoch from received_at) * 1e6)::bigint as micros from rosterd.deliveries
             where ($1::text is null or status = $1) and ($2::text is null or type = $2)
               and ($3::text is null or subject_id = $3) and ($4::text is null or subject_id = $4 or related_user_id = $4)
               and ($5::bigint is null or (received_at, id) < ('epoch'::timestamptz + $5 * interval '1 microsecond', $6))
             order by received_at desc, id desc limit $7`,
            [status, type, subjectId, userId, micros, id, count],
          );
        },
      }),

    async dropOlderThan(days) {
      const dropped = await database.query(
        `delete from rosterd.deliveries where id = any(array(
           select id from rosterd.deliveries where received_at < now() - make_interval(days => $1) and status <> 'failed'
           order by received_at limit 1000 for update skip locked
         )) returning 1`,
        [days],
      );
      return dropped.length;
    },
  };
}

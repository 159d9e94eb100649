import { type Database, readPage } from "@rosterd/database";
import type { DeliveryRepository } from "../../application/ports/delivery-repository.port.ts";
import type { Delivery } from "../../domain/delivery.ts";
import { type Mention, withMentions } from "../../domain/mentions.ts";

const RETRIABLE = "status = 'failed' and payload is not null";
const DUE_AT = "coalesce(next_attempt_at, received_at)";
const FIELDS = `id, type, subject_id as "subjectId", status, error, trace_id as "traceId", received_at as "receivedAt",
  coalesce(attempts, 1) as attempts, case when ${RETRIABLE} then ${DUE_AT} end as "nextAttemptAt"`;

export const NEXT_RETRY_SQL = "select due_at from rosterd.delivery_retries order by due_at limit 1";
export const COUNT_DUE_RETRIES_SQL = "select count(*) from rosterd.delivery_retries where due_at <= now()";

const MENTIONS =
  "(select coalesce(json_agg(m), '[]') from rosterd.delivery_mentions m where delivery_id = id) as mentions";

function whole<Row extends { payload: string | null }>({ mentions, ...row }: Row & { mentions: Mention[] }): Row {
  return { ...row, payload: row.payload && withMentions(row.payload, mentions) } as unknown as Row;
}

export function createDeliveryRepository(database: Database): DeliveryRepository {
  return {
    claimDue: (limit) =>
      database
        .query<{ id: string; payload: string; mentions: Mention[] }>(
          `with claimed as (
           update rosterd.deliveries
           set next_attempt_at = now() + interval '1 min'
           where id = any(array(
             select id from rosterd.deliveries
             where id = any(array(select delivery_id from rosterd.delivery_retries where due_at <= now() order by due_at limit $1))
               and ${DUE_AT} <= now()
             for update skip locked
           )) returning id, payload, received_at
         ) select id, payload, ${MENTIONS} from claimed order by received_at`,
          [limit],
        )
        .then((rows) => rows.map(whole)),

    async find(id) {
      const query = `select ${FIELDS}, payload, ${MENTIONS} from rosterd.deliveries where id = $1`;
      return (await database.query<Delivery & { payload: string | null; mentions: Mention[] }>(query, [id])).map(
        whole,
      )[0];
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

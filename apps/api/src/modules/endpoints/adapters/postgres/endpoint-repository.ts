import { randomBytes } from "node:crypto";
import { type Database, readPage } from "@rosterd/database";
import { typeidUnboxed } from "typeid-js";
import type { Endpoint, EndpointRepository, SetAside } from "../../application/ports/endpoint-repository.port.ts";
import type { Target } from "../../application/ports/outbox-store.port.ts";
import { CHANGE, TARGET } from "./outbox-store.ts";

type Sql = [text: string, ...values: unknown[]];

const MESSAGES = "rosterd.endpoint_messages";
const AFRESH = "outages = 0, not_before = null";
const RETRY_NOW: Sql = [
  `update ${MESSAGES} set next_attempt_at = null where endpoint_id = $1 and next_attempt_at is not null`,
];

export function createEndpointRepository(database: Database): EndpointRepository {
  const select = `
    select id, url, types, paused_because as "pausedBecause", last_error as "lastError", last_error_at as "lastErrorAt",
           last_success_at as "lastSuccessAt", created_at as "createdAt", set_aside as "setAside",
           case when paused_because is not null then 'paused' when is_failing then 'failing' else 'active' end as status,
           round(greatest(extract(epoch from now() - least(oldest, rosterd.oldest_change_after(e.position))), 0), 3)::float8 as "lagSeconds"
    from rosterd.endpoints e, lateral (
      select count(set_aside_at)::int as set_aside, min(occurred_at) filter (where set_aside_at is null) as oldest,
             bool_or(attempts > 0 and set_aside_at is null) as is_failing
      from ${MESSAGES} where endpoint_id = e.id
    ) messages`;

  /**
   * Sets columns, and then changes messages and tells how many. The id is $1 in each. The endpoint's row is locked
   * first, as the dispatcher locks it, and the new revision has the dispatcher read it all again.
   */
  function change(id: string, [columns, ...values]: Sql, ...ofMessages: Sql[]): Promise<number> {
    return database.transaction(async (tx) => {
      await tx.query(`update rosterd.endpoints set ${columns}, revision = revision + 1, due_at = now() where id = $1`, [
        id,
        ...values,
      ]);
      let count = 0;
      for (const [text, ...more] of ofMessages) count += (await tx.query(`${text} returning 1`, [id, ...more])).length;
      return count;
    });
  }

  return {
    newSecret: () => `whsec_${randomBytes(32).toString("base64")}`,
    async create({ url, types, secret, position }) {
      const id = typeidUnboxed("ep");
      await database.query(
        "insert into rosterd.endpoints (id, url, types, secret, position) values ($1, $2, $3, $4, $5)",
        [id, url, types, secret, position],
      );
      return id;
    },
    find: async (id) => (await database.query<Endpoint>(`${select} where id = $1`, [id]))[0],
    findTarget: async (id) =>
      (await database.query<Target>(`select ${TARGET} from rosterd.endpoints where id = $1`, [id]))[0],
    list: (page) =>
      readPage<Endpoint>(page, {
        list: "endpoints",
        keyOf: ({ id }) => id,
        fetch: (after, count) =>
          database.query(`${select} where $1::text is null or id > $1 order by id limit $2`, [after, count]),
      }),
    async update(id, { url, types }, keptTypes) {
      const columns = `url = coalesce($2, url), types = case when $3 then $4 else types end, ${AFRESH}`;
      await change(
        id,
        [columns, url, types !== undefined, types],
        [`delete from ${MESSAGES} where endpoint_id = $1 and $2::text[] is not null and type <> all($2)`, keptTypes],
        RETRY_NOW,
      );
    },
    pause: async (id) => void (await change(id, ["paused_because = coalesce(paused_because, 'admin')"])),
    async resume(id) {
      // The time of a pause does not count towards setting a change aside.
      await change(
        id,
        [`paused_because = null, ${AFRESH}`],
        [
          `update ${MESSAGES} set next_attempt_at = null, first_failed_at = null where endpoint_id = $1 and attempts > 0`,
        ],
      );
    },
    remove: async (id) => void (await database.query("delete from rosterd.endpoints where id = $1", [id])),
    async rotate(id, secret, overlapSeconds) {
      await change(id, [
        "old_secret = secret, secret = $2, old_secret_until = now() + make_interval(secs => $3)",
        secret,
        overlapSeconds,
      ]);
    },
    async rewind(id, { position, droppedThrough }) {
      const moved = "position = case when position < $3 then $2 else least(position, $2) end";
      await change(
        id,
        [moved, position, droppedThrough],
        [`delete from ${MESSAGES} where endpoint_id = $1 and position > $2`, position],
      );
    },
    listSetAside: (id, page) =>
      readPage<SetAside & { position: number }>(page, {
        list: "set-aside",
        keyOf: ({ position }) => String(position),
        pattern: /^\d{1,15}$/,
        fetch: (after, count) =>
          database.query(
            `select ${CHANGE}, set_aside_at as "setAsideAt" from ${MESSAGES} m
             where endpoint_id = $1 and set_aside_at is not null and m.position > coalesce($2::bigint, 0) order by m.position limit $3`,
            [id, after, count],
          ),
      }),
    replay: (id, changeId) =>
      change(
        id,
        [AFRESH],
        [
          `update ${MESSAGES} set set_aside_at = null, first_failed_at = null, next_attempt_at = null, attempts = 0
         where endpoint_id = $1 and set_aside_at is not null and ($2::text is null or id = $2)`,
          changeId,
        ],
      ),
  };
}

import type { Queryable } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type {
  EarlierDeliveries,
  EarlierDelivery,
  StoredPayload,
} from "../../application/ports/earlier-deliveries.port.ts";
import type { Mention } from "../../domain/mentions.ts";
import { addMentions } from "./delivery-rows.ts";

export const UNREAD_SINCE_SQL = `select least((select min(stored_before) from rosterd.deliveries_unread), (select now() from rosterd.deliveries_left limit 1))`;

// Only a first sieve, which keeps most payloads in the database. Users' text can hold these words too.
const HAS_INSTANCE = `strpos(payload, '"instance_id"') > 0`;
const MAY_MENTION = `(type ~* 'invitation|waitlist|domain' or type like 'session.%' and payload ~ '"actor": *[{]')`;

const WAS_IGNORED = "status = 'ignored' and error is null and type !~ '^(email|sms)[.]'";
// A delete erases its own payload, and says no more than this.
const OF_A_DELETE = `json_build_object(
  'type', type, 'data', json_build_object('id', subject_id), 'timestamp', extract(epoch from occurred_at) * 1000)::text`;
const IS_DELETE = "status = 'applied' and type in ('user.deleted', 'organization.deleted')";

/** Replaces stored payloads, and adds their mentions. It leaves an erased payload erased. */
export const earlierPayloadsTable: BatchTable<StoredPayload & { mentions: Mention[] }> = {
  name: "earlierPayload",
  write: (rows) => [
    {
      text: `update rosterd.deliveries d set payload = r.payload from unnest($1::text[], $2::text[]) r(id, payload)
             where d.id = r.id and d.payload is not null`,
      values: [rows.map(({ row }) => row.id), rows.map(({ row }) => row.payload)],
    },
    ...addMentions(rows.map(({ row }) => row)),
  ],
};

export function createEarlierDeliveries(database: Queryable): EarlierDeliveries {
  return {
    hasUnread: async () => (await database.query("select from rosterd.deliveries_unread")).length > 0,

    async readPage(knownInstances) {
      const rows = await database.query<Omit<EarlierDelivery, "payload"> & { payload: string | null }>(
        `select id, case when received_at < stored_before
                          and (${WAS_IGNORED} or ${MAY_MENTION} or ${HAS_INSTANCE} and not payload like any($1)) then payload end as payload,
                case when ${WAS_IGNORED} then 'applying' end as needs
         from rosterd.deliveries_unread, lateral (select * from rosterd.deliveries where id > after_id order by id limit 500) page
         order by id`,
        [[...knownInstances, "ins_sample"].map((id) => `%"${id}"%`)],
      );
      return {
        found: rows.filter((row): row is EarlierDelivery => row.payload !== null),
        last: rows.at(-1)?.id ?? null,
      };
    },

    async markRead(last) {
      if (last === null) await database.query("delete from rosterd.deliveries_unread");
      else await database.query("update rosterd.deliveries_unread set after_id = $1", [last]);
    },

    readLeft: () =>
      database.query(`
        select id, coalesce(payload, case when ${IS_DELETE} then ${OF_A_DELETE} end, '') as payload,
               case when ${WAS_IGNORED} then 'applying' when ${IS_DELETE} then 'deleting' end as needs
        from (select id from rosterd.deliveries_left limit 500) page left join rosterd.deliveries using (id)`),

    async markLeftRead(ids) {
      await database.query("delete from rosterd.deliveries_left where id = any($1)", [ids]);
    },

    // An organization may be known only from the events of its memberships.
    findAbout: (subjectIds) =>
      database.query(
        `select wanted as "subjectId", found.* from unnest($1::text[]) wanted, lateral (
           select id, payload from (
             select * from rosterd.deliveries where subject_id = wanted
             union all select * from rosterd.deliveries where related_user_id = wanted
             union all select d.* from rosterd.memberships m join rosterd.deliveries d on d.subject_id = m.id
                       where m.organization_id = wanted
           ) about where ${HAS_INSTANCE} and (status <> 'ignored' or error is null) limit 1
         ) found`,
        [subjectIds],
      ),
  };
}

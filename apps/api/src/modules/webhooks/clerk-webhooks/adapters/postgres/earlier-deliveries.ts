import { batchedWrite, type Queryable } from "@rosterd/database";
import type { EarlierDeliveries, StoredPayload } from "../../application/ports/earlier-deliveries.port.ts";
import { addMentions } from "./delivery-rows.ts";

export const UNREAD_SINCE_SQL = "select min(stored_before) from rosterd.deliveries_unread";

// Only a first sieve, which keeps most payloads in the database. Users' text can hold these words too.
const HAS_INSTANCE = `strpos(payload, '"instance_id"') > 0`;
const MAY_MENTION = `(type ~* 'invitation|waitlist|domain' or type like 'session.%' and payload ~ '"actor": *[{]')`;

const replacePayloads = batchedWrite((deliveries: StoredPayload[]) => ({
  text: `update rosterd.deliveries d set payload = r.payload from unnest($1::text[], $2::text[]) r(id, payload)
         where d.id = r.id and d.payload is not null`,
  values: [deliveries.map(({ id }) => id), deliveries.map(({ payload }) => payload)],
}));

export function createEarlierDeliveries(database: Queryable): EarlierDeliveries {
  return {
    hasUnread: async () => (await database.query("select from rosterd.deliveries_unread")).length > 0,

    async readPage(knownInstances) {
      const rows = await database.query<{ id: string; payload: string | null }>(
        `select id, case when received_at < stored_before
                          and (${MAY_MENTION} or ${HAS_INSTANCE} and not payload like any($1)) then payload end as payload
         from rosterd.deliveries_unread, lateral (select * from rosterd.deliveries where id > after_id order by id limit 500) page
         order by id`,
        [[...knownInstances, "ins_sample"].map((id) => `%"${id}"%`)],
      );
      return { found: rows.filter((row): row is StoredPayload => row.payload !== null), last: rows.at(-1)?.id ?? null };
    },

    async markRead(last) {
      if (last === null) await database.query("delete from rosterd.deliveries_unread");
      else await database.query("update rosterd.deliveries_unread set after_id = $1", [last]);
    },

    storeApart(delivery, mentions) {
      replacePayloads(delivery);
      addMentions({ id: delivery.id, mentions });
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

import { type Database, readPage, sharedRead, textArray } from "@rosterd/database";
import type { Identified } from "#shared/domain/records.ts";
import type { ListableRecords } from "../application/ports.ts";
import type { Kind } from "../domain/kind.ts";
import { clerkIdFieldOf, columnOf, selectList, sqlByField, tableOf } from "./columns.ts";

/** SQL over the row `t`, for a kind whose records are not simply its rows. */
export interface ReadingSql {
  /** The fields that readers get in another form than the stored one. Null hides a field. */
  shown?: Record<string, string | null>;
  /** Joins that `shown` and `listed` may use. */
  joined?: string;
  /** Narrows the kind's lists. */
  listed?: string;
  /** For sync: the id of the record under which Clerk lists this one, and the rows that Clerk is sure to list. */
  owner?: string;
  listedByClerk?: string;
}

/** Reads the table of a kind. `select` is `select <every field> from <table> t`, for the module's own queries. */
export function createRecords<Item extends Identified>(
  database: Database,
  kind: Kind,
  { shown, joined = "", listed = "true", owner = "null", listedByClerk = "true" }: ReadingSql = {},
): ListableRecords<Item> & { select: string } {
  const [table, idField] = [tableOf(kind), clerkIdFieldOf(kind)];
  const key = `t.${columnOf(idField)}`;
  const hidden = Object.fromEntries((kind.internalFields ?? []).map((field) => [field, null]));
  const select = `select ${selectList({ ...sqlByField(kind), ...hidden, ...shown })} from ${table} t ${joined}`;

  return {
    kind,
    select,
    find: sharedRead(
      (ids) => database.query<Item>(`${select} where ${key} = any($1)`, [textArray(ids)], `find ${kind.plural}`),
      (item) => String(Reflect.get(item, idField)),
    ),
    list(filter, page) {
      const given = Object.entries(filter).filter(([, value]) => value !== undefined);
      const matches = given.map(([field], index) => `and ${shown?.[field] ?? `t.${columnOf(field)}`} = $${index + 3}`);
      const text = `${select}
        where t.deleted_at is null and ${listed} and ($1::text is null or t.id > $1) ${matches.join(" ")} order by t.id limit $2`;
      return readPage<Item>(page, {
        list: table.slice("rosterd.".length),
        keyOf: ({ id }) => id,
        fetch: (after, count) => database.query(text, [after, count, ...given.map(([, value]) => value)]),
      });
    },
    listLive: ({ heldAt, after, limit }) =>
      database.query(
        `select ${key} as id, ${owner} as "ownerId", provenance->>'instanceId' as "instanceId",
                first_seen_at as "firstSeenAt" from ${table} t
         where deleted_at is null and ${listedByClerk} and first_seen_at < $1 and ($2::text is null or ${key} > $2)
         order by ${key} limit $3`,
        [heldAt, after, limit],
      ),
    async count() {
      const [row] = await database.query<{ count: number }>(
        `select count(*)::int from ${table} where deleted_at is null`,
      );
      return row?.count ?? 0;
    },
  };
}

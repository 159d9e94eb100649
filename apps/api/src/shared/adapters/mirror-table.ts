import { batchedWrite, type Database, keyedRows, textArray } from "@rosterd/database";
import type { MirrorStore } from "../application/mirror.ts";
import type { Snapshot } from "../domain/merge.ts";
import type { Mirrored } from "../domain/records.ts";

type ColumnType = "text" | "text[]" | "boolean" | "jsonb" | "timestamptz";

/** The columns of `ClerkFields` and `Mirrored`. */
export const COMMON_COLUMNS = {
  id: "text",
  publicMetadata: "jsonb",
  privateMetadata: "jsonb",
  createdAt: "timestamptz",
  updatedAt: "timestamptz",
  deletedAt: "timestamptz",
  version: "text",
} as const;

export interface MirrorTable<Row> {
  store: MirrorStore<Row>;
  /** `select <every field> from <table> t`, for the module's own queries. */
  select: string;
}

/** How text is searched, in any case. It is spelled as in the migrations, or the planner would not use the indexes. */
export const indexed = (expression: string): string => `left(lower(${expression}), 320) collate "C"`;

const snakeCase = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/**
 * The SQL that the mirrors have in common. Each field is stored in the column of the same name in snake_case.
 * `key` starts the keys that name its rows, and `owner` is the field that a `LiveRecord` has as `ownerId`.
 */
export function createMirrorTable<Row extends Mirrored>(
  database: Database,
  spec: {
    key: string;
    table: string;
    owner?: keyof Row & string;
    clerkId: keyof Row & string;
    columns: Record<Exclude<keyof Row, "provenance" | "confirmedVersion">, ColumnType>;
  },
): MirrorTable<Row> {
  const table = `rosterd.${spec.table}`;
  const key = snakeCase(spec.clerkId);
  const named = Object.keys(spec.columns)
    .map((field) => `t.${snakeCase(field)} as "${field}"`)
    .join(", ");
  const select = `select ${named} from ${table} t`;
  const load = `
    select ${named}, provenance, (select version from ${table}_confirmed c where c.id = t.${key}) as "confirmedVersion"
    from ${table} t where ${key} = any($1)`;
  const stored = Object.entries({ ...spec.columns, provenance: "jsonb" });
  const changing = stored.flatMap(([field]) => (field === "id" || field === spec.clerkId ? [] : snakeCase(field)));
  // A row can be ended by the delete of a parent whose key its unit does not hold, and must then stay ended.
  const upsert = `
    insert into ${table} as t (${stored.map(([field]) => snakeCase(field)).join(", ")})
    select * from json_to_recordset($1) as r(${stored.map(([field, type]) => `"${field}" ${type}`).join(", ")})
    on conflict (${key}) do update set ${changing.map((column) => `${column} = excluded.${column}`).join(", ")}
    where t.deleted_at is null or excluded.deleted_at is not null or t.provenance ? 'inferred'`;
  // In a table apart, so that a nightly repair does not rewrite every public row and fire a team's triggers.
  const confirm = batchedWrite((snapshots: Pick<Snapshot<unknown>, "id" | "version">[]) => ({
    name: `confirm ${table}`,
    text: `insert into ${table}_confirmed select id, max(version collate "C") from unnest($1::text[], $2::text[]) s(id, version)
           group by id on conflict (id) do update set version = excluded.version`,
    values: [textArray(snapshots.map(({ id }) => id)), textArray(snapshots.map(({ version }) => version))],
  }));
  const owner = spec.owner ? `, ${snakeCase(spec.owner)} as "ownerId"` : "";

  return {
    select,
    store: {
      ...keyedRows<Row>(database, {
        kind: spec.key,
        idOf: (row) => row[spec.clerkId] as string,
        read: (ids) => ({ name: `load ${table}`, text: load, values: [textArray(ids)] }),
        write: (added, changed) => [
          { name: `save ${table}`, text: upsert, values: [JSON.stringify([...added, ...changed])] },
        ],
      }),
      confirm,
      find: async (id) => (await database.query<Row>(`${select} where ${key} = $1`, [id]))[0],
      listLive: ({ heldAt, after, limit }) =>
        database.query(
          `select ${key} as id ${owner}, provenance->>'instanceId' as "instanceId" from ${table}
           where deleted_at is null and first_seen_at < $1 and ($2::text is null or ${key} > $2)
           order by ${key} limit $3`,
          [heldAt, after, limit],
        ),
      async count() {
        const [row] = await database.query<{ count: number }>(
          `select count(*)::int from ${table} where deleted_at is null`,
        );
        return row?.count ?? 0;
      },
    },
  };
}

import { batchedWrite, type Database, keyedRows, sharedRead, textArray } from "@rosterd/database";
import type { MirrorStore } from "../application/mirror.ts";
import type { Snapshot } from "../domain/merge.ts";
import type { Mirrored } from "../domain/records.ts";

export type ColumnType = "text" | "text[]" | "boolean" | "bigint" | "jsonb" | "timestamptz";

export const TIME_COLUMNS = { createdAt: "timestamptz", updatedAt: "timestamptz" } as const;
export const CLERK_COLUMNS = { publicMetadata: "jsonb", privateMetadata: "jsonb", ...TIME_COLUMNS } as const;

export interface TableSpec<Row> {
  table: string;
  /** Each field is stored in the column of the same name in snake_case. */
  columns: Record<Exclude<keyof Row, keyof Mirrored>, ColumnType>;
  /** SQL, over the row `t` and what is `joined` to it, for the fields that readers get otherwise. Null hides one. */
  shown?: Record<string, string | null>;
  joined?: string;
  /** SQL for a `LiveRecord`'s `ownerId`, and for the rows that Clerk is sure to list. */
  owner?: string;
  listedByClerk?: string;
}

export interface MirrorTable<Row, Shown = Row> {
  store: Omit<MirrorStore<Row>, "find"> & Pick<MirrorStore<Shown>, "find">;
  /** `select <every field> from <table> t`, for the module's own queries. */
  select: string;
}

/** How text is searched, in any case. It is spelled as in the migrations, or the planner would not use the indexes. */
export const indexed = (expression: string): string => `left(lower(${expression}), 320) collate "C"`;

export const columnOf = (field: string): string =>
  `"${field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}"`;

/** The SQL that all mirrors have in common. `name` starts the keys of its rows, and `clerkId` is the field that ends them. */
export function createMirrorTable<Row extends Mirrored, Shown = Row>(
  database: Database,
  {
    name,
    clerkId,
    shown,
    joined = "",
    owner = "null",
    listedByClerk = "true",
    ...spec
  }: TableSpec<Row> & { name: string; clerkId: keyof Row & string },
): MirrorTable<Row, Shown> {
  const table = `rosterd.${spec.table}`;
  const key = columnOf(clerkId);
  const idOf = (row: unknown): string => (row as Row)[clerkId] as string;
  const columns = Object.entries<ColumnType>({
    id: "text",
    ...spec.columns,
    deletedAt: "timestamptz",
    version: "text",
  });
  // The driver would give a bigint as a string.
  const plain = Object.fromEntries(
    columns.map(([field, type]) => [field, `t.${columnOf(field)}${type === "bigint" ? "::float8" : ""}`]),
  );
  const named = (fields: Record<string, string | null>): string =>
    Object.entries(fields)
      .flatMap(([field, sql]) => (sql ? `${sql} as "${field}"` : []))
      .join(", ");
  const select = `select ${named({ ...plain, ...shown })} from ${table} t ${joined}`;
  const load = `
    select ${named(plain)}, provenance, (select version from ${table}_confirmed c where c.id = t.${key}) as "confirmedVersion"
    from ${table} t where ${key} = any($1)`;
  const stored: [string, ColumnType][] = [...columns, ["provenance", "jsonb"]];
  const changing = stored.flatMap(([field]) => (field === "id" || field === clerkId ? [] : columnOf(field)));
  const insert = `
    insert into ${table} as t (${stored.map(([field]) => columnOf(field)).join(", ")})
    select * from json_to_recordset($1) as r(${stored.map(([field, type]) => `"${field}" ${type}`).join(", ")})`;
  // A row can be ended by the delete of a parent whose key its unit does not hold, and must then stay ended.
  const upsert = `${insert}
    on conflict (${key}) do update set ${changing.map((column) => `${column} = excluded.${column}`).join(", ")}
    where t.deleted_at is null or excluded.deleted_at is not null or t.provenance ? 'inferred'`;
  // In a table apart, so that a nightly repair does not rewrite every public row and fire a team's triggers.
  const confirm = batchedWrite((snapshots: Pick<Snapshot<unknown>, "id" | "version">[]) => ({
    name: `confirm ${spec.table}`,
    text: `insert into ${table}_confirmed select id, max(version collate "C") from unnest($1::text[], $2::text[]) s(id, version)
           group by id on conflict (id) do update set version = excluded.version`,
    values: [textArray(snapshots.map(({ id }) => id)), textArray(snapshots.map(({ version }) => version))],
  }));

  return {
    select,
    store: {
      ...keyedRows<Row>(database, {
        kind: name,
        idOf,
        read: (ids) => ({ name: `load ${spec.table}`, text: load, values: [textArray(ids)] }),
        write: (added, changed) => [
          {
            ...(changed.length > 0
              ? { name: `save ${spec.table}`, text: upsert }
              : { name: `add ${spec.table}`, text: insert }),
            values: [JSON.stringify([...added, ...changed])],
          },
        ],
      }),
      confirm,
      find: sharedRead(
        (ids) => database.query<Shown>(`${select} where t.${key} = any($1)`, [textArray(ids)], `find ${spec.table}`),
        idOf,
      ),
      listLive: ({ heldAt, after, limit }) =>
        database.query(
          `select ${key} as id, ${owner} as "ownerId", provenance->>'instanceId' as "instanceId" from ${table} t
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
    },
  };
}

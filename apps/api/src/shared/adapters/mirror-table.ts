import { type Database, keyedRows, textArray } from "@rosterd/database";
import type { MirrorStore } from "../application/ports.ts";
import type { Mirrored } from "../domain/records.ts";

type ColumnType = "text" | "text[]" | "boolean" | "jsonb" | "timestamptz";

/** The columns that all three mirrors have. */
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

const snakeCase = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/**
 * The SQL that the mirrors have in common. Each field is stored in the column of the same name in snake_case.
 * `kind` is how the keys of `lockOn` name a row of this table.
 */
export function createMirrorTable<Row extends Mirrored>(
  database: Database,
  spec: { kind: string; table: string; clerkId: keyof Row & string; columns: Record<keyof Row, ColumnType> },
): MirrorTable<Row> {
  const table = `rosterd.${spec.table}`;
  const key = snakeCase(spec.clerkId);
  const fields = Object.keys(spec.columns) as (keyof Row & string)[];
  const select = `select ${fields.map((field) => `t.${snakeCase(field)} as "${field}"`).join(", ")} from ${table} t`;
  const changing = fields.filter((field) => field !== "id" && field !== spec.clerkId).map(snakeCase);
  const upsert = `
    insert into ${table} (${fields.map(snakeCase).join(", ")})
    select * from json_to_recordset($1) as r(${fields.map((field) => `"${field}" ${spec.columns[field]}`).join(", ")})
    on conflict (${key}) do update set ${changing.map((column) => `${column} = excluded.${column}`).join(", ")}`;
  const owner =
    "identityProviderUserId" in spec.columns ? `, identity_provider_user_id as "identityProviderUserId"` : "";

  return {
    select,
    store: {
      ...keyedRows<Row>(database, {
        kind: spec.kind,
        idOf: (row) => row[spec.clerkId] as string,
        read: (ids) => ({ name: `load ${table}`, text: `${select} where ${key} = any($1)`, values: [textArray(ids)] }),
        write: (added, changed) => [
          { name: `save ${table}`, text: upsert, values: [JSON.stringify([...added, ...changed])] },
        ],
      }),
      find: async (id) => (await database.query<Row>(`${select} where ${key} = $1`, [id]))[0],
      listLive: ({ heldAt, after, limit }) =>
        database.query(
          `select ${key} as id ${owner} from ${table}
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

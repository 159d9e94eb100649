// `rosterd/drizzle` says which columns are public, and a migrated database says what their types are.
import { getTableColumns, getTableName, getViewName, getViewSelectedFields, isView } from "drizzle-orm";
import * as definitions from "../../apps/api/src/library/drizzle.ts";
import type { Queryable } from "../../packages/database/src/index.ts";
import { MEANINGS } from "./column-meanings.ts";

const namesOf = (columns: object): string[] => Object.values(columns).map(({ name }) => name);

const PUBLIC_COLUMNS = Object.values(definitions).flatMap((each) =>
  isView(each)
    ? namesOf(getViewSelectedFields(each)).map((column) => `${getViewName(each)}.${column}`)
    : namesOf(getTableColumns(each)).map((column) => `${getTableName(each)}.${column}`),
);

const EXPLAINED_COLUMNS = Object.values(MEANINGS)
  .flatMap((tables) => Object.entries(tables))
  .flatMap(([table, { columns }]) =>
    Object.entries(columns).flatMap(([column, meaning]) => (meaning.trim() ? `${table}.${column}` : [])),
  );

/** Each public column's type, by "table.column". Throws unless the meanings, Drizzle and the database agree. */
export async function readColumnTypes(database: Queryable): Promise<Map<string, string>> {
  const rows = await database.query<{ name: string; type: string }>(`
    select relname || '.' || attname as name,
           replace(format_type(atttypid, atttypmod), 'timestamp with time zone', 'timestamptz')
             || case when attnotnull then ' not null' else '' end as type
    from pg_attribute join pg_class on pg_class.oid = attrelid
    where relnamespace = 'rosterd'::regnamespace and relkind in ('r', 'v') and attnum > 0 and not attisdropped`);
  const types = new Map(rows.map(({ name, type }) => [name, type]));

  const problems = [
    ...PUBLIC_COLUMNS.filter((name) => !EXPLAINED_COLUMNS.includes(name)).map(
      (name) => `${name} is public and has no meaning. Add one to docs/.vitepress/column-meanings.ts.`,
    ),
    ...EXPLAINED_COLUMNS.filter((name) => !PUBLIC_COLUMNS.includes(name)).map(
      (name) => `${name} has a meaning in docs/.vitepress/column-meanings.ts, but rosterd/drizzle does not export it.`,
    ),
    ...PUBLIC_COLUMNS.filter((name) => !types.has(name)).map((name) => `${name} is public, but no migration makes it.`),
  ];
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return types;
}

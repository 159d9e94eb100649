/** Turns a link into the statements that the triggers run. `m` is the mirror's row, and `t` is the team's. */
import {
  type Declaration,
  followedColumns,
  type LinkValue,
  onInsertColumnsFromClerk,
  valuesOnDelete,
} from "../../domain/link.ts";
import { valueBeforeProfile } from "../../domain/sources.ts";
import type { Column, Table } from "../../domain/table.ts";
import { findChangesSql } from "./changes-sql.ts";
import {
  convertedSql,
  convertSql,
  differsSql,
  fallsBackOnDefault,
  MIRRORS,
  quoteName,
  quoteText,
  standInSql,
  valueSql,
} from "./value-sql.ts";

/** It is stored, so the functions of a later release must be able to run it. */
export interface Plan {
  table: string;
  searchPath: string;
  uniqueColumns: string[];
  /** These two read a trigger's rows, and give the changes. */
  findAdded: string;
  findChanged: string;
  /** Takes changes, and gives those whose rows in the mirror it could lock, each with the action that fits the row now. */
  lock: string;
  /** Each takes the changes, and gives the ids that it wrote. `update` and `delete` also take the ids to write. */
  insert: string;
  update: string;
  delete: string;
  /** Like `update`, but it puts placeholders in the unique columns that are about to change. */
  release: string;
}

const CHANGES = "jsonb_to_recordset($1) change(id text, action text, columns text[], place int)";
const NO_IDS = "select '{}'::text[]";
const hasChanged = (column: Column): string => `${quoteText(column.name)} = any(change.columns)`;
const LARGEST: Record<string, number> = { smallint: 32_767, integer: 2 ** 31 - 1, bigint: Number.MAX_SAFE_INTEGER };

export const tableSql = ({ schema, name }: Table): string => `${quoteName(schema)}.${quoteName(name)}`;
export const columnNamed = (table: Table, name: string): Column =>
  table.columns.find((each) => each.name === name) as Column;

/** With `isTrial`, serial and identity columns get numbers from the top of their range, so a report uses up none of theirs. */
export function planLink(link: Declaration, table: Table, { isTrial = false } = {}): Plan {
  const mirror = MIRRORS[link.kind];
  const target = tableSql(table);
  const key = quoteName(link.key);
  const keyType = columnNamed(table, link.key).type;
  const isSameKey = `t.${key} = change.id::${keyType}`;
  const isListed = `t.${key} = any($2::${keyType}[]) and ${isSameKey}`;
  // "offset 0" keeps it a look-up by index. A join could read a whole table for one row.
  const changedRecords = (state: string): string =>
    `${CHANGES}, lateral (select * from ${mirror.table} where ${mirror.key} = change.id and deleted_at ${state} offset 0) m`;
  const returningIds = (sql: string): string =>
    `with written as (${sql} returning t.${key}::text as id) select array(select id from written)`;
  const valuesOf = (entries: [string, LinkValue][]): { column: Column; sql: string }[] =>
    entries.map(([name, value]) => ({ column: columnNamed(table, name), sql: valueSql(value, link.kind, "m") }));
  const assign = ({ column }: { column: Column }): string => `${quoteName(column.name)} = ${convertedSql(column)}`;
  const followed = valuesOf(followedColumns(link));

  function insertSql(): string {
    const values = [...followed, ...valuesOf(Object.entries(link.onInsert))];
    const numbered = table.columns.filter(
      (each) => isTrial && each.isNumbered && each.type in LARGEST && !values.some(({ column }) => column === each),
    );
    const names = [key, ...[...values.map(({ column }) => column), ...numbered].map(({ name }) => quoteName(name))];
    const selected = [
      "change.id",
      ...values.map(({ column }) => convertedSql(column)),
      ...numbered.map(({ type }) => `${LARGEST[type]} - change.place`),
    ];
    // Rows that exist are left out first: they would use up serial numbers, and their values need not be convertible.
    return returningIds(`insert into ${target} as t (${names.join(", ")}) overriding system value select ${selected.join(", ")}
      from ${CHANGES}, lateral (
        select * from ${mirror.table} where ${mirror.key} = change.id and deleted_at is null
          and not exists (select from ${target} t where ${isSameKey}) offset 0
      ) m, lateral ${convertSql(values)}
      on conflict (${key}) do nothing`);
  }

  function updateSql(): string {
    // A first value that comes late replaces only the stand-in, and nothing that the app has written since.
    const firstValues = onInsertColumnsFromClerk(link).map(([name, value]) => {
      const column = columnNamed(table, name);
      const inserted = valueBeforeProfile(value.from) ?? value.ifNull ?? null;
      const standIn =
        inserted === null && fallsBackOnDefault(column)
          ? `to_jsonb((${column.defaultSql})::${column.type})`
          : standInSql(inserted, "change.id");
      const isUntouched = `coalesce(to_jsonb(t.${quoteName(name)}), 'null') = ${standIn}`;
      return { column, sql: valueSql(value, link.kind, "m"), when: `${hasChanged(column)} and ${isUntouched}` };
    });
    const conditional = [...followed.map((each) => ({ ...each, when: hasChanged(each.column) })), ...firstValues];
    if (conditional.length === 0) return NO_IDS;
    const always = valuesOf(Object.entries(link.onUpdate));
    const values = conditional.map(({ column, sql }) => ({
      column,
      sql: `case when ${hasChanged(column)} then ${sql} end`,
    }));
    const assignments = conditional.map(({ column, when }) => {
      const name = quoteName(column.name);
      return `${name} = case when ${when} then ${convertedSql(column)} else t.${name} end`;
    });
    return returningIds(`update ${target} t set ${[...assignments, ...always.map(assign)].join(", ")}
      from ${changedRecords("is null")}, lateral ${convertSql([...values, ...always])}
      where ${isListed} and (${conditional.map(({ column, when }) => `${when} and ${differsSql(column)}`).join(" or ")})`);
  }

  function releaseSql(): string {
    const assignments = followedColumns(link).flatMap(([name, { ifNull }]) => {
      const column = columnNamed(table, name);
      if (!column.isInUniqueIndex || (column.isRequired && column.category !== "text")) return [];
      const pattern = typeof ifNull === "string" && ifNull.includes("{id}") ? ifNull : "{id}";
      const placeholder = column.isRequired ? `replace(${quoteText(pattern)}, '{id}', change.id)` : "null";
      return `${quoteName(name)} = case when ${hasChanged(column)} then ${placeholder} else t.${quoteName(name)} end`;
    });
    if (assignments.length === 0) return NO_IDS;
    return returningIds(
      `update ${target} t set ${assignments.join(", ")} from ${changedRecords("is null")} where ${isListed}`,
    );
  }

  function deleteSql(): string {
    if (link.onDelete === "keep") return NO_IDS;
    const records = changedRecords("is not null");
    if (link.onDelete === "delete") return returningIds(`delete from ${target} t using ${records} where ${isListed}`);
    const values = valuesOf(Object.entries({ ...link.onUpdate, ...valuesOnDelete(link) }));
    // If the app has already marked the row as deleted, its own time stays.
    const assignments = values.map(({ column }) => {
      const name = quoteName(column.name);
      const isTimeOfDelete =
        valuesOnDelete(link)[column.name] === "now" && !column.isRequired && !Object.hasOwn(link.onUpdate, column.name);
      return isTimeOfDelete ? `${name} = coalesce(t.${name}, ${convertedSql(column)})` : assign({ column });
    });
    return returningIds(`update ${target} t set ${assignments.join(", ")}
      from ${records}, lateral ${convertSql(values)} where ${isListed}`);
  }

  return {
    table: target,
    searchPath: table.searchPath,
    uniqueColumns: table.columns.filter((column) => column.isInUniqueIndex).map(({ name }) => name),
    findAdded: findChangesSql(link, false),
    findChanged: findChangesSql(link, true),
    lock: `select jsonb_agg(jsonb_build_object('id', change.id, 'columns', change.columns, 'action',
        case when m.deleted_at is null then 'write' when change.action = 'delete' then 'delete' else 'forget' end))
      from ${CHANGES}, lateral (select deleted_at from ${mirror.table} where ${mirror.key} = change.id for no key update skip locked) m`,
    insert: insertSql(),
    update: updateSql(),
    delete: deleteSql(),
    release: releaseSql(),
  };
}

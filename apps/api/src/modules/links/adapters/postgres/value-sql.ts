/** SQL for the values of a link. Every value is `jsonb` until it is converted to its column's type. `row` is an alias of the mirror's table. */
import { isFrom, type LinkJson, type LinkKind, type LinkValue } from "../../domain/link.ts";
import { splitSource } from "../../domain/sources.ts";
import type { Column } from "../../domain/table.ts";

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** It means the same whatever `standard_conforming_strings` is. */
export const quoteText = (text: string): string =>
  `${text.includes("\\") ? "E" : ""}'${text.replaceAll("\\", "\\\\").replaceAll("'", "''")}'`;

export const jsonSql = (value: unknown): string => `${quoteText(JSON.stringify(value))}::jsonb`;

export const MIRRORS: Record<LinkKind, { table: string; key: string }> = {
  users: { table: "rosterd.users", key: "identity_provider_user_id" },
  organizations: { table: "rosterd.organizations", key: "id" },
};

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** SQL's null when the value is missing. */
export function sourceSql(source: string, row: string): string {
  const { field, path } = splitSource(source);
  if (field === "fullName") {
    return `to_jsonb(nullif(concat_ws(' ', nullif(${row}.first_name, ''), nullif(${row}.last_name, '')), ''))`;
  }
  if (path.length === 0) return `to_jsonb(${row}.${columnOf(field)})`;
  return `nullif(${row}.${columnOf(field)} #> array[${path.map(quoteText).join(", ")}], 'null')`;
}

/**
 * For each field that the source reads: whether Clerk has ever told the mirror its value. Provenance marks a field that
 * no snapshot had with "", and one that release 0.1.0 may have blanked with "?". That release wrote no provenance.
 */
export function knownFieldsSql(source: string, row: string): string[] {
  const { field } = splitSource(source);
  return (field === "fullName" ? ["firstName", "lastName"] : [field]).map(
    (name) => `(${row}.version is not null and case when ${row}.provenance->>'version' = ${row}.version
      then left(coalesce(${row}.provenance->'older'->>'${name}', 'known'), 1) not in ('', '?')
      else ${row}.${columnOf(name)} is not null end)`,
  );
}

export const isKnownSql = (source: string, row: string): string => `(${knownFieldsSql(source, row).join(" and ")})`;

export function standInSql(ifNull: LinkJson, clerkId: string): string {
  const hasId = typeof ifNull === "string" && ifNull.includes("{id}");
  return hasId ? `to_jsonb(replace(${quoteText(ifNull)}, '{id}', ${clerkId}))` : jsonSql(ifNull);
}

const MADE_VALUES = {
  // As a subquery, the prefix is worked out once for the statement.
  cuid: "to_jsonb((select rosterd.cuid_prefix()) || right(replace(gen_random_uuid()::text, '-', ''), 16))",
  uuid: "to_jsonb(gen_random_uuid())",
  now: "to_jsonb(now())",
};

export function valueSql(value: LinkValue, kind: LinkKind, row: string): string {
  if (value === null) return "null::jsonb";
  // A value that did not mention the row could be made once, and given to every row of the statement.
  if (typeof value === "string") return `case when ${row}.id is not null then ${MADE_VALUES[value]} end`;
  if (!isFrom(value)) return jsonSql(value.value);
  const source = sourceSql(value.from, row);
  if (value.ifNull === undefined) return source;
  return `coalesce(${source}, ${standInSql(value.ifNull, `${row}.${MIRRORS[kind].key}`)})`;
}

/**
 * A row `v` that holds the values in their columns' types. The types have no length here, so a value that is too long
 * is refused when it is assigned. A cast to a length would cut it short.
 */
export function convertSql(values: { column: Column; sql: string }[]): string {
  const converted = values.map(({ column: { name, type, category }, sql }) => {
    // jsonb_to_record can also make arrays and JSON, but it takes much longer than a cast.
    const general = `(select value from jsonb_to_record(jsonb_build_object('value', ${sql})) converted(value ${type}))`;
    return `${category === "other" ? general : `((${sql}) #>> '{}')::${type}`} as ${quoteName(name)}`;
  });
  return `(select ${converted.join(", ")}) v`;
}

/** A required column that has a default takes the default in place of a missing value. */
export const fallsBackOnDefault = (column: Column): boolean => column.isRequired && column.defaultSql !== null;

export function convertedSql(column: Column): string {
  const value = `v.${quoteName(column.name)}`;
  return fallsBackOnDefault(column) ? `coalesce(${value}, ${column.defaultSql})` : value;
}

/** Whether the row `t` holds something other than the converted value. As JSON, every type can be compared, and case counts. */
export function differsSql(column: Column): string {
  const isRounded = /^(numeric|time)/.test(column.type);
  const wanted = isRounded ? `${convertedSql(column)}::${column.sizedType}` : convertedSql(column);
  return `to_jsonb(t.${quoteName(column.name)}) is distinct from to_jsonb(${wanted})`;
}

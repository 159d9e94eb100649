import type { FieldType, Kind } from "../domain/kind.ts";

const SQL_TYPES: Record<FieldType, string> = {
  text: "text",
  time: "timestamptz",
  integer: "bigint",
  flag: "boolean",
  texts: "text[]",
  object: "jsonb",
  list: "jsonb",
};

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export const columnOf = (field: string): string => `"${snakeCase(field)}"`;
export const tableOf = ({ plural }: Kind): string => `rosterd.${snakeCase(plural)}`;
export const clerkIdFieldOf = ({ ownId }: Kind): string => ownId?.clerkIdField ?? "id";

/** Every field of the kind's rows, with its SQL type. */
export function fieldsOf(kind: Kind): [field: string, sqlType: string][] {
  const all: Record<string, FieldType> = {
    id: "text",
    [clerkIdFieldOf(kind)]: "text",
    ...kind.fields,
    deletedAt: "time",
  };
  return Object.entries(all).map(([field, type]) => [field, SQL_TYPES[type]]);
}

/** For each field, the SQL that reads it from the row `t`. The driver would give a bigint as a string. */
export function sqlByField(kind: Kind): Record<string, string> {
  return Object.fromEntries(
    fieldsOf(kind).map(([field, type]) => [field, `t.${columnOf(field)}${type === "bigint" ? "::float8" : ""}`]),
  );
}

export function selectList(sqlOfFields: Record<string, string | null>): string {
  return Object.entries(sqlOfFields)
    .flatMap(([field, sql]) => (sql ? `${sql} as "${field}"` : []))
    .join(", ");
}

/** How text is searched, in any case. It is spelt as in the migrations, or the planner would not use the indexes. */
export const indexed = (expression: string): string => `left(lower(${expression}), 320) collate "C"`;

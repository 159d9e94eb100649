import { type Declaration, followedColumns, onInsertColumnsFromClerk } from "../../domain/link.ts";
import { isKnownSql, knownFieldsSql, MIRRORS, quoteText, sourceSql } from "./value-sql.ts";

/** The names of the columns whose conditions hold. */
export const namesWhereSql = (conditions: [string, string][]): string =>
  `array_remove(array[${conditions.map(([name, sql]) => `case when ${sql} then ${quoteText(name)} end`).join(", ")}]::text[], null)`;

/**
 * A column has changed when Clerk's value moved, or when Clerk gives a value for the first time. So a blank field in the
 * first profile that Rosterd sees erases nothing that the app has stored.
 */
export function findChangesSql(link: Declaration, hasOldRows: boolean): string {
  const columns = followedColumns(link).map(([name, { from }]): [string, string] => {
    const isGiven = `${isKnownSql(from, "m")} and ${sourceSql(from, "m")} is not null`;
    if (!hasOldRows) return [name, isGiven];
    const hasMoved = `${isKnownSql(from, "m")} and (${knownFieldsSql(from, "old").join(" or ")}) and ${sourceSql(from, "m")} is distinct from ${sourceSql(from, "old")}`;
    return [name, `${hasMoved} or ${isGiven} and not ${isKnownSql(from, "old")}`];
  });
  // A row that a sign-in made before the profile came is still owed its first values.
  for (const [name, { from }] of hasOldRows ? onInsertColumnsFromClerk(link) : []) {
    columns.push([
      name,
      `not ${isKnownSql(from, "old")} and ${isKnownSql(from, "m")} and ${sourceSql(from, "m")} is not null`,
    ]);
  }
  const actionOf = (row: string): string =>
    `case when ${row}.deleted_at is null then 'write' when ${row}.provenance ? 'inferred' then 'forget' else 'delete' end`;
  const rows = hasOldRows
    ? `new_rows m join old_rows old using (id) where m.deleted_at is null or ${actionOf("m")} <> ${actionOf("old")}`
    : "new_rows m";
  return `select jsonb_agg(jsonb_build_object(
    'id', m.${MIRRORS[link.kind].key}, 'action', ${actionOf("m")}, 'columns', ${namesWhereSql(columns)})) from ${rows}`;
}

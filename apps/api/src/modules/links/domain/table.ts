import { type Declaration, followedColumns, isFrom, valuesOnDelete, writtenColumns } from "./link.ts";
import { mayBeMissing } from "./sources.ts";

export interface Column {
  name: string;
  /** As SQL spells it, with no length or precision. For a domain, this is the type underneath. */
  type: string;
  /** The same, with its length or precision. */
  sizedType: string;
  category: "text" | "time" | "boolean" | "enum" | "other";
  maxLength: number | null;
  labels: string[];
  isRequired: boolean;
  defaultSql: string | null;
  /** A serial or an identity column. */
  isNumbered: boolean;
  /** Only the database may write it. */
  isGenerated: boolean;
  isPrimaryKey: boolean;
  /** It has a unique index of its own, which covers every row and is not deferrable. */
  canBeKey: boolean;
  isInUniqueIndex: boolean;
  isForeignKey: boolean;
}

/** A foreign key that a delete would reach, directly or through cascades. */
export interface Reference {
  table: string;
  constraint: string;
  onDelete: "cascade" | "restrict" | "set null" | "set default";
}

/** What the catalogue says about one of the team's tables. */
export interface Table {
  schema: string;
  name: string;
  columns: Column[];
  references: Reference[];
  role: string;
  missingRights: string[];
  /** Row-level security may hide some of its rows from this role. */
  hidesRows: boolean;
  searchPath: string;
}

export const needsValue = (column: Column): boolean =>
  column.isRequired && column.defaultSql === null && !column.isNumbered && !column.isGenerated;

function checkKey({ key }: Declaration, column: Column | undefined): string[] {
  if (!column) return [];
  if (column.category !== "text") return [`The key "${key}" is of type ${column.type}, which cannot hold Clerk's id.`];
  if (column.canBeKey) return [];
  return [`The key "${key}" has no unique index of its own. Create one that is neither partial nor deferrable.`];
}

function checkRights(link: Declaration, { role, missingRights, hidesRows }: Table): string[] {
  const missing = missingRights.filter((right) => right !== "delete" || link.onDelete === "delete");
  const causes = missing.length > 0 ? [`The role ${role} lacks these rights on it: grant ${missing.join(", ")}.`] : [];
  if (!hidesRows) return causes;
  return [
    ...causes,
    `Row-level security may hide its rows from the role ${role}: give the role a policy for all commands with "using (true)".`,
  ];
}

/** The reasons why this link cannot work on this table. */
export function findObstacles(link: Declaration, table: Table): string[] {
  const find = (name: string): Column | undefined => table.columns.find((column) => column.name === name);
  const written = writtenColumns(link).map(([name]) => name);
  const causes = [...checkKey(link, find(link.key)), ...checkRights(link, table)];
  if (/^(rosterd|rosterd_jobs|pg_catalog)$/.test(table.schema)) causes.push("It is not one of your own tables.");
  if (written.includes(link.key))
    causes.push(`The key "${link.key}" is filled by Rosterd, and cannot be given a value.`);

  for (const name of new Set([link.key, ...written])) {
    const column = find(name);
    if (!column) causes.push(`It has no column "${name}".`);
    else if (column.isGenerated) causes.push(`The column "${name}" is generated, so only the database can write it.`);
    else if (/^(name|"char")$/.test(column.type)) causes.push(`The type of "${name}" would cut values short.`);
  }
  for (const [name] of followedColumns(link)) {
    if (Object.hasOwn(link.onInsert, name) || Object.hasOwn(link.onUpdate, name)) {
      causes.push(`The column "${name}" is in "columns", so it cannot be in "onInsert" or "onUpdate" too.`);
    }
  }
  for (const [name, value] of writtenColumns(link)) {
    if (value === null && find(name)?.isRequired)
      causes.push(`The column "${name}" is required, so it cannot be null.`);
  }
  for (const { name } of table.columns.filter(needsValue)) {
    if (name !== link.key && !Object.hasOwn(link.columns, name) && !Object.hasOwn(link.onInsert, name)) {
      causes.push(`The column "${name}" is required and has no default, and nothing fills it: add it to "onInsert".`);
    }
  }
  return causes;
}

/** What a team should know about a link that can work. */
export function findWarnings(link: Declaration, table: Table): string[] {
  const warnings: string[] = [];
  for (const [name, value] of writtenColumns(link)) {
    const column = table.columns.find((each) => each.name === name);
    if (column && needsValue(column) && isFrom(value) && value.ifNull === undefined && mayBeMissing(value.from)) {
      if (value.from === "deletedAt" && Object.hasOwn(valuesOnDelete(link), name)) continue;
      warnings.push(`"${name}" is required and ${value.from} can be missing. Add "ifNull", or such rows are refused.`);
    }
  }
  if (link.onDelete !== "delete") return warnings;
  const tablesThat = (action: Reference["onDelete"]): string =>
    [...new Set(table.references.filter(({ onDelete }) => onDelete === action).map((each) => each.table))].join(", ");
  if (tablesThat("cascade")) warnings.push(`A delete cascades to ${tablesThat("cascade")}.`);
  if (tablesThat("set null")) warnings.push(`A delete clears references in ${tablesThat("set null")}.`);
  if (tablesThat("restrict")) {
    warnings.push(`A delete is refused, and becomes a problem, while rows in ${tablesThat("restrict")} refer to it.`);
  }
  return warnings;
}

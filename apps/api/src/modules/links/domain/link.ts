import { isDeepStrictEqual } from "node:util";
import type { OrganizationSource, UserSource } from "./sources.ts";

export type LinkKind = "users" | "organizations";
export type LinkJson = string | number | boolean | null | readonly LinkJson[] | { readonly [key: string]: LinkJson };

export interface LinkFrom<Source = string> {
  from: Source;
  /** Stands in for a missing value. In a string, `{id}` is Clerk's id. */
  ifNull?: LinkJson;
}

/** A value that Prisma or Drizzle would make in the client. */
export type LinkValue<Source = string> = "cuid" | "uuid" | "now" | null | { value: LinkJson } | LinkFrom<Source>;

export interface LinkOf<Kind = LinkKind, Source = string> {
  /** Schema and name, spelt as in the catalogue, with no quotes: `public.User`. */
  table: string;
  kind: Kind;
  /** The column that holds Clerk's id. It must have a unique index. */
  key: string;
  /** The columns that follow Clerk. */
  columns?: Record<string, Source | LinkFrom<Source>>;
  /** Written once, when Rosterd inserts the row. A column that people edit in the app belongs here. */
  onInsert?: Record<string, LinkValue<Source>>;
  /** Written whenever Rosterd changes the row. */
  onUpdate?: Record<string, LinkValue<Source>>;
  onDelete: "delete" | "keep" | { set: Record<string, LinkValue<Source>> };
}

/** Says how one of your tables follows users or organizations. */
export type Link = LinkOf<"users", UserSource> | LinkOf<"organizations", OrganizationSource>;

/** A link whose form has been checked, with every part present. */
export type Declaration = Required<LinkOf>;

export const followedColumns = ({ columns }: Declaration): [string, LinkFrom][] =>
  Object.entries(columns).map(([name, source]) => [name, typeof source === "string" ? { from: source } : source]);

export const valuesOnDelete = ({ onDelete }: Declaration): Record<string, LinkValue> =>
  typeof onDelete === "string" ? {} : onDelete.set;

export const isFrom = (value: LinkValue): value is LinkFrom =>
  typeof value === "object" && value !== null && "from" in value;

/** The columns that take their first value from Clerk, and are the app's from then on. */
export const onInsertColumnsFromClerk = ({ onInsert, onUpdate }: Declaration): [string, LinkFrom][] =>
  Object.entries(onInsert).filter(
    (entry): entry is [string, LinkFrom] => isFrom(entry[1]) && !Object.hasOwn(onUpdate, entry[0]),
  );

/** Every column that the link writes, apart from the key, with the value that it gets. */
export const writtenColumns = (link: Declaration): [string, LinkValue][] => [
  ...followedColumns(link),
  ...[link.onInsert, link.onUpdate, valuesOnDelete(link)].flatMap((values) => Object.entries(values)),
];

export const areEqual = (a: Declaration, b: Declaration): boolean => isDeepStrictEqual(a, b);

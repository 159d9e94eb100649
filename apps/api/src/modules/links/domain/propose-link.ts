import { type Declaration, followedColumns, type LinkFrom, type LinkKind, type LinkValue } from "./link.ts";
import { refuseLink } from "./read-link.ts";
import { type Column, needsValue, type Table } from "./table.ts";

/** `clerkId`, `clerk_id` and `ClerkID` are one spelling. */
const spelling = ({ name }: { name: string }): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The likeliest first. */
const KEY_SPELLINGS = [
  /^clerk(user|org|organi[sz]ation)?id$/,
  /^(externalauth|auth|authuser|authprovider|identityprovideruser)id$/,
  /^external(user|org)?id$/,
  /^(user|org|organi[sz]ation)id$/,
  /^id$/,
];

const UUID_LENGTH = 36;
const IMAGE = /^(profile)?(image|img|avatar|picture|photo|logo)(url)?$/;
const TEXT_SOURCES: Record<LinkKind, Record<string, RegExp>> = {
  users: {
    email: /^(primary)?email(address)?$/,
    fullName: /^(full|display)?name$/,
    firstName: /^(first|given)name$/,
    lastName: /^(last|family|sur)name$/,
    username: /^username$/,
    phone: /^phone(number)?$/,
    imageUrl: IMAGE,
  },
  organizations: { name: /^(display)?name$/, slug: /^slug$/, imageUrl: IMAGE },
};

const isClerkId = (value: unknown): boolean => typeof value === "string" && /^(user|org)_/.test(value);

function proposeKind(table: Table): LinkKind {
  const hasKey = (pattern: RegExp): boolean =>
    table.columns.some((each) => each.canBeKey && pattern.test(spelling(each)));
  const isNamedForOrganizations = /(orgs?|organi[sz]ations?|teams?|workspaces?|tenants?|compan(y|ies))$/.test(
    spelling(table),
  );
  const hasOnlyAnOrganizationKey = hasKey(/^clerk(org|organi[sz]ation)id$/) && !hasKey(/^clerk(user)?id$/);
  return isNamedForOrganizations || hasOnlyAnOrganizationKey ? "organizations" : "users";
}

function findKey(table: Table, kind: LinkKind, sample: Record<string, unknown>): Column | undefined {
  // In a users table, an organization's id is a reference and not the key. The reverse holds too.
  const ofOtherKind = kind === "users" ? /org/ : /user/;
  const texts = table.columns.filter((column) => column.category === "text" && !ofOtherKind.test(spelling(column)));
  // The likeliest column is the key even without a unique index. Falling back to "id" would duplicate every row.
  const [namedForClerk = [], ...others] = KEY_SPELLINGS.map((pattern) =>
    texts.filter((column) => pattern.test(spelling(column))),
  );
  return (
    namedForClerk[0] ?? [...others.flat(), ...texts].find(({ name }) => isClerkId(sample[name])) ?? others.flat()[0]
  );
}

function proposeSource(column: Column, kind: LinkKind): string | LinkFrom | undefined {
  if (column.isGenerated || column.isForeignKey) return undefined;
  if (kind === "users" && column.category === "boolean" && /^(is)?emailverified$/.test(spelling(column))) {
    return "emailVerified";
  }
  if (column.category !== "text") return undefined;
  const from = Object.entries(TEXT_SOURCES[kind]).find(([, pattern]) => pattern.test(spelling(column)))?.[0];
  if (!from || !needsValue(column)) return from;
  if (from === "email") return { from, ifNull: "{id}@users.invalid" };
  return { from, ifNull: column.isInUniqueIndex ? "{id}" : "" };
}

/** For a required column that follows nothing in Clerk. */
function proposeOnInsertValue(column: Column, sample: unknown): LinkValue | undefined {
  if (column.isForeignKey) return undefined;
  if (column.category === "time")
    return /^(created|updated|modified|inserted|joined)/.test(spelling(column)) ? "now" : undefined;
  if (!column.isPrimaryKey && !(column.canBeKey && /id$/.test(spelling(column)))) return undefined;
  if (column.type === "uuid") return "uuid";
  if (column.category !== "text") return undefined;
  if (typeof sample === "string") return sample.length < UUID_LENGTH ? "cuid" : "uuid";
  return (column.maxLength ?? UUID_LENGTH) < UUID_LENGTH ? "cuid" : "uuid";
}

/** A table that has a way to mark a row as deleted is taken to use it. */
function proposeOnDelete({ columns }: Table): Declaration["onDelete"] {
  const set: Record<string, LinkValue> = {};
  for (const column of columns) {
    const label = column.labels.find((each) => each.toLowerCase() === "deleted");
    if (label) set[column.name] = { value: label };
    else if (column.category === "time" && spelling(column) === "deletedat") set[column.name] = "now";
    else if (column.category === "boolean" && /^(is)?deleted$/.test(spelling(column)))
      set[column.name] = { value: true };
  }
  return Object.keys(set).length > 0 ? { set } : "delete";
}

/** Guesses a link from the names and types of a table's columns. `sample` is one of its rows, which shows what its ids look like. */
export function proposeLink(table: Table, sample: Record<string, unknown> = {}): Declaration {
  const name = `${table.schema}.${table.name}`;
  const kind = proposeKind(table);
  const key = findKey(table, kind, sample);
  if (!key)
    refuseLink(name, ['No column looks as if it holds Clerk\'s id. Write a link with a "key", and pass --file.']);

  const held = sample[key.name];
  if (!/clerk/.test(spelling(key)) && typeof held === "string" && !isClerkId(held)) {
    refuseLink(name, [
      `The column "${key.name}" does not seem to hold Clerk's ids. Write a link with a "key", and pass --file.`,
    ]);
  }

  const link: Declaration = {
    table: name,
    kind,
    key: key.name,
    columns: {},
    onInsert: {},
    onUpdate: {},
    onDelete: "delete",
  };
  for (const column of table.columns.filter((each) => each !== key)) {
    const source = proposeSource(column, kind);
    const first = !source && needsValue(column) ? proposeOnInsertValue(column, sample[column.name]) : undefined;
    if (source) link.columns[column.name] = source;
    if (first) link.onInsert[column.name] = first;
    if (column.category === "time" && !column.isGenerated && /^(updated|modified)(at|on)$/.test(spelling(column))) {
      link.onUpdate[column.name] = "now";
      if (column.defaultSql === null) link.onInsert[column.name] = "now";
    }
  }
  const onDelete = proposeOnDelete(table);
  if (typeof onDelete === "string") return link;
  // A deleted record's fields are blank, so this erases the person's data and frees a unique email.
  return { ...link, onDelete: { set: { ...onDelete.set, ...Object.fromEntries(followedColumns(link)) } } };
}

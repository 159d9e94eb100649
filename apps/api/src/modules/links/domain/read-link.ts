import { BadRequestError } from "@rosterd/kernel/errors";
import type { Declaration, LinkKind } from "./link.ts";
import { FIELDS, isSource } from "./sources.ts";

const OPTIONS = ["table", "kind", "key", "columns", "onInsert", "onUpdate", "onDelete"];
const VALUES = '"cuid", "uuid", "now", null, { "value": … } or { "from": … }';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const shown = (given: unknown): string => (given === undefined ? "missing" : JSON.stringify(given));

export function refuseLink(table: unknown, causes: string[]): never {
  const subject = typeof table === "string" ? `The link for ${table}` : "The link";
  throw new BadRequestError(`${subject} cannot work. ${causes.join(" ")}`);
}

function checkOptions(given: object, known: string[], where: string): string[] {
  return Object.keys(given)
    .filter((name) => !known.includes(name))
    .map((name) => `"${name}" is not an option of ${where}, which takes ${known.join(", ")}.`);
}

function checkSource(kind: LinkKind, given: unknown, where: string): string[] {
  const source = isObject(given) ? given.from : given;
  const causes = isObject(given) ? checkOptions(given, ["from", "ifNull"], where) : [];
  if (typeof source !== "string") return [...causes, `${where} must be a source, or { "from": <source> }.`];
  if (isSource(kind, source)) return causes;
  const choices = `${FIELDS[kind].join(", ")}, or a path such as publicMetadata.plan`;
  return [...causes, `${where} has the unknown source "${source}". The sources for ${kind} are ${choices}.`];
}

function checkValue(kind: LinkKind, given: unknown, where: string): string[] {
  if (given === null || given === "cuid" || given === "uuid" || given === "now") return [];
  if (isObject(given) && "from" in given) return checkSource(kind, given, where);
  if (isObject(given) && "value" in given) return checkOptions(given, ["value"], where);
  return [`${where} is ${JSON.stringify(given)}, and must be ${VALUES}.`];
}

function checkColumns(kind: LinkKind, given: unknown, part: string, check: typeof checkValue): string[] {
  if (!isObject(given)) return [`"${part}" must be an object whose keys are column names.`];
  return Object.entries(given).flatMap(([column, value]) => check(kind, value, `${part}.${column}`));
}

function checkOnDelete(kind: LinkKind, given: unknown): string[] {
  if (given === "delete" || given === "keep") return [];
  if (!isObject(given)) return [`"onDelete" is ${shown(given)}, and must be "delete", "keep" or { "set": … }.`];
  const causes = [
    ...checkOptions(given, ["set"], "onDelete"),
    ...checkColumns(kind, given.set, "onDelete.set", checkValue),
  ];
  return causes.length === 0 && Object.keys(Object(given.set)).length === 0
    ? ['"onDelete.set" names no column.']
    : causes;
}

/** Checks the form of a link that came from a file or a program. It throws one error that names every cause. */
export function readLink(given: unknown): Declaration {
  if (!isObject(given)) refuseLink(undefined, ["It must be a JSON object."]);
  const { table, kind, key, columns = {}, onInsert = {}, onUpdate = {}, onDelete } = given;
  const causes = checkOptions(given, OPTIONS, "a link");
  if (typeof table !== "string" || !/^.+\..+$/.test(table)) {
    causes.push('"table" must be a schema and a name, such as public.User.');
  }
  if (typeof key !== "string") causes.push('"key" must name the column that holds Clerk\'s id.');
  if (kind !== "users" && kind !== "organizations") {
    refuseLink(table, [...causes, `"kind" is ${shown(kind)}, and must be "users" or "organizations".`]);
  }
  causes.push(
    ...checkColumns(kind, columns, "columns", checkSource),
    ...checkColumns(kind, onInsert, "onInsert", checkValue),
    ...checkColumns(kind, onUpdate, "onUpdate", checkValue),
    ...checkOnDelete(kind, onDelete),
  );
  if (causes.length > 0) refuseLink(table, causes);
  // The copy is what the database will hold, so it has no `undefined` and compares equal to the stored link.
  return JSON.parse(JSON.stringify({ table, kind, key, columns, onInsert, onUpdate, onDelete }));
}

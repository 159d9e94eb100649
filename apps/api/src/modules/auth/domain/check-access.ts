export interface AccessProblems {
  /** Each completes the sentence "The route's access ...". Any of them stops start-up. */
  errors: string[];
  /** The keys that are set to `undefined`, and so ask for nothing. */
  undefinedKeys: string[];
}

const WORDS = ["public", "admin", "session"];
const TEXT_KEYS = ["member", "role", "permission", "plan", "feature"];
const KEYS = [...TEXT_KEYS, "orAdmin"];

function findError(key: string, value: unknown): string | undefined {
  if (!KEYS.includes(key)) return `has the unknown key "${key}", and takes only ${KEYS.join(", ")}`;
  if (key === "orAdmin") return typeof value === "boolean" ? undefined : "has an orAdmin that is not true or false";
  if (typeof value !== "string" || value.trim() === "") return `has a ${key} that is empty or is not a string`;
  if (key === "member" && value !== "active" && !/^:./.test(value))
    return `has the member "${value}", which must be "active" or a route parameter such as ":id"`;
  return undefined;
}

/** A condition that is misspelt or empty would be skipped, and so would let in people whom it was meant to keep out. */
export function checkAccess(access: unknown): AccessProblems {
  if (access === undefined || WORDS.includes(access as string)) return { errors: [], undefinedKeys: [] };
  if (typeof access !== "object" || access === null || Array.isArray(access))
    return { errors: ['must be "public", "admin", "session" or an object of conditions'], undefinedKeys: [] };

  const entries = Object.entries(access);
  const given = new Map(entries.filter(([, value]) => value !== undefined));
  const undefinedKeys = entries.flatMap(([key, value]) => (value === undefined ? key : []));
  const errors = [...given].flatMap(([key, value]) => findError(key, value) ?? []);
  if (!("member" in access) && (given.has("role") || given.has("permission")))
    errors.push("has a role or a permission, and no member to say in which organization");
  return { errors, undefinedKeys };
}

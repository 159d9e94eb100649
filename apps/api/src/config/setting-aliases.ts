/** Settings that stand where Clerk's guides or a framework put them, and not where Rosterd looks. */
import { readDotenv, readSettings, type Setting, SettingsError } from "@rosterd/kernel";

export type Env = Record<string, string | undefined>;

const PUBLISHABLE_KEYS = ["NEXT_PUBLIC_", "VITE_", "EXPO_PUBLIC_", "NUXT_PUBLIC_", "PUBLIC_"].map(
  (prefix) => `${prefix}CLERK_PUBLISHABLE_KEY`,
);

// Messages name these. Only CLERK_WEBHOOK_SECRET and the prefixed keys are read:
// WEBHOOK_SECRET may be another service's, and POSTGRES_URL another database's.
const OTHER_NAMES: Record<string, string[]> = {
  DATABASE_URL: ["POSTGRES_URL"],
  CLERK_WEBHOOK_SIGNING_SECRET: ["CLERK_WEBHOOK_SECRET", "WEBHOOK_SECRET", "SIGNING_SECRET"],
  ADMIN_API_TOKEN: [],
  CLERK_SECRET_KEY: [],
  CLERK_PUBLISHABLE_KEY: PUBLISHABLE_KEYS,
  CLERK_JWT_KEY: [],
  CLERK_AUTHORIZED_PARTIES: [],
  CLERK_INSTANCE_ID: [],
};

const isSet = (value: string | undefined): boolean => !/^\s*(""|'')?\s*$/.test(value ?? "");

export function prefixedPublishableKey(env: Env): string | undefined {
  return PUBLISHABLE_KEYS.map((name) => /^\W*(pk_[\w+/=$-]+)\W*$/.exec(env[name] ?? "")?.[1]).find(Boolean);
}

/**
 * Many apps call the signing secret CLERK_WEBHOOK_SECRET. A value there that is no signing secret is passed over,
 * since an application's own variable must not stop a service that started without it.
 */
export function withSigningSecretAlias(env: Env, setting: Setting<unknown>): Env {
  if (isSet(env.CLERK_WEBHOOK_SIGNING_SECRET)) return env;
  try {
    readSettings({ CLERK_WEBHOOK_SECRET: { parse: setting.parse } }, env);
    return { ...env, CLERK_WEBHOOK_SIGNING_SECRET: env.CLERK_WEBHOOK_SECRET };
  } catch {
    return env;
  }
}

function readLocalFile(file = ".env.local"): Env {
  try {
    return readDotenv(file);
  } catch {
    return {};
  }
}

/** Which of the files that `next dev` reads names a database, and under which variable, while DATABASE_URL names none. */
export function findDatabaseInLocalFile(env: Env): { file: string; name: string } | undefined {
  if (isSet(env.DATABASE_URL)) return undefined;
  for (const file of [".env.development.local", ".env.local", ".env.development"]) {
    const local = readLocalFile(file);
    const name = ["DATABASE_URL", "POSTGRES_URL"].find((each) => isSet(local[each]));
    if (name) return { file, name };
  }
  return undefined;
}

interface Scope {
  only?: string;
  except?: string;
  inLocalFile?: boolean;
}

/** A sentence for each setting that is unset and stands elsewhere. None holds a value. */
export function findMisplaced(env: Env, { only, except, inLocalFile = true }: Scope = {}): string[] {
  const local = inLocalFile ? readLocalFile() : {};
  const names = only ? [only] : Object.keys(OTHER_NAMES).filter((name) => name !== except);
  return names.flatMap((name) => {
    if (isSet(env[name]) || (name === "CLERK_PUBLISHABLE_KEY" && prefixedPublishableKey(env))) return [];
    const others = OTHER_NAMES[name] ?? [];
    const inEnv = others.find((other) => isSet(env[other]) && !PUBLISHABLE_KEYS.includes(other));
    if (inEnv === "CLERK_WEBHOOK_SECRET")
      return `${name} is not set, but ${inEnv} is, to something other than a signing secret, which is whsec_ and then base64.`;
    if (inEnv) return `${name} is not set, but ${inEnv} is: if that is the same, set it as ${name}.`;
    const inFile = [name, ...others].find((other) => isSet(local[other]));
    return inFile
      ? `${name} is not set, but .env.local, which is not read, has ${inFile}: put it in .env as ${name}.`
      : [];
  });
}

/** Adds those sentences to a refusal of the settings. */
export function explaining<T>(misplaced: string[], read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SettingsError ? new SettingsError(error.problems, misplaced) : error;
  }
}

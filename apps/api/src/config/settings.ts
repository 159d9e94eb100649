import { createPublicKey } from "node:crypto";
import { createRequire } from "node:module";
import { networkInterfaces } from "node:os";
import { readDatabaseUrl } from "@rosterd/database/url";
import {
  httpSettings,
  logSettings,
  parse,
  readSettings,
  registerSecret,
  SettingsError,
  type SettingsOf,
  type SettingsSchema,
  StartupError,
  sqsSettings,
} from "@rosterd/kernel";
import { isServerless } from "./database-location.ts";
import { ensureLocalSecret } from "./local-secrets.ts";
import {
  type Env,
  explaining,
  findMisplaced,
  prefixedPublishableKey,
  withSigningSecretAlias,
} from "./setting-aliases.ts";

function parseDatabaseUrl(text: string): string {
  readDatabaseUrl(text);
  return text;
}

/** A socket on "::" takes IPv4 too. */
function everyAddress(): string {
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.some((address) => address?.family === "IPv6") ? "::" : "0.0.0.0";
}

// Accepts the PEM as the dashboard shows it, on one line, with "\n" for line breaks, or without its header.
function parseJwtKey(text: string): string {
  try {
    const der = Buffer.from(text.replace(/-----[A-Z ]+-----|\\[rn]|\s/g, ""), "base64");
    const key = createPublicKey({ key: der, format: "der", type: "spki" });
    if (key.asymmetricKeyDetails?.modulusLength === 2048) return key.export({ type: "spki", format: "pem" }).toString();
  } catch {}
  throw new Error("must be the RSA-2048 PEM public key from Clerk's API keys page");
}

// The parser takes longer to load than all the other settings take to read, and most processes have no schedule.
export function parseCron(text: string): string {
  const { CronExpressionParser }: typeof import("cron-parser") = createRequire(import.meta.url)("cron-parser");
  try {
    if (text.split(/\s+/).length === 5 && CronExpressionParser.parse(text).hasNext()) return text;
  } catch {}
  throw new Error('must be a cron expression with five fields, such as "0 3 * * *"');
}

/** The host may have had this variable before Rosterd, so any value will do. Scrubbing a word such as "production" would garble logs. */
function parseCronSecret(text: string): string {
  if (/^[\x20-\x7e]{16,}$/.test(text)) registerSecret(text);
  return text;
}

function parseBasePath(path = ""): string {
  if (/^(\/(?!\.+(\/|$))[\w.~-]+)*\/?$/.test(path)) return path.replace(/\/$/, "");
  throw new StartupError(`basePath must be a path such as /api/rosterd, unlike "${path}".`);
}

export const coreSettings = {
  NODE_ENV: {
    parse: parse.oneOf("development", "test", "production"),
    default: "development",
    description:
      "In production, Rosterd refuses to start without DATABASE_URL, CLERK_WEBHOOK_SIGNING_SECRET and ADMIN_API_TOKEN.",
  },
  DATABASE_URL: {
    parse: parseDatabaseUrl,
    unset: "embedded PGlite in DATA_DIR",
    secret: true,
    description: "The URL of the database, which must be PostgreSQL 15 or later.",
  },
  CLERK_WEBHOOK_SIGNING_SECRET: {
    parse: parse.list(
      parse.matching(
        /^whsec_(?:[A-Za-z0-9+/]{4}){5,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
        "must be the webhook's signing secret from Clerk's dashboard, whsec_ and then base64",
      ),
    ),
    unset: "random, in DATA_DIR/webhook-secret",
    secret: true,
    description:
      "The Clerk webhook's signing secret. During a rotation, list several with commas between them. If it is unset, Rosterd reads CLERK_WEBHOOK_SECRET.",
  },
  ADMIN_API_TOKEN: {
    parse: parse.matching(/^[\x21-\x7e]{32,}$/, "must be 32 or more ASCII characters, with no spaces"),
    unset: "random, in DATA_DIR/admin-token",
    secret: true,
    description:
      "The bearer token for admin routes, the console and the command line. It must have 32 characters or more.",
  },
  CRON_SECRET: {
    parse: parseCronSecret,
    description: "A bearer token that opens /v1/jobs/run and no other route. Vercel sends it with each cron request.",
  },
  DATA_DIR: {
    parse: parse.text,
    default: ".data",
    description: "The folder for the embedded database and generated secrets.",
  },
  PORT: {
    parse: parse.integer(0, 65_535),
    default: "3000",
    description: "The port to listen on. With 0, Rosterd takes any free port.",
  },
  HOST: {
    parse: parse.text,
    unset: "127.0.0.1; in production, every IPv4 and IPv6 address",
    description: "The address to listen on.",
  },
  DATABASE_POOL_SIZE: {
    parse: parse.integer(1, 1000),
    default: "10",
    description: "The most database connections that one process opens, for requests and jobs together.",
  },
  DATABASE_WAIT_SECONDS: {
    parse: parse.integer(0, 3600),
    default: "60",
    description: "How long start-up waits for a database that does not answer yet.",
  },
  IDLE_POLL_SECONDS: {
    parse: parse.integer(0, 86_400),
    default: "15",
    description:
      "How often to look for jobs that another process has left. With 0 it never looks, so an idle database can sleep.",
  },
  MAX_PENDING_DELIVERIES: {
    parse: parse.integer(1, 100_000),
    default: "512",
    description:
      "How many verified deliveries may wait for a commit at once. Further deliveries get 503, and Clerk retries them.",
  },
  DELIVERY_RETENTION_DAYS: {
    parse: parse.integer(0, 36_500),
    default: "90",
    description:
      "How long Rosterd keeps the records of deliveries and of ended sessions. Failed deliveries are always kept. With 0, everything is kept.",
  },
  CHANGE_RETENTION_DAYS: {
    parse: parse.integer(0, 36_500),
    default: "30",
    description: "How long the feed keeps a change. With 0, every change is kept.",
  },
  ENDPOINT_SET_ASIDE_SECONDS: {
    parse: parse.integer(1, 31_536_000),
    default: "86400",
    description: "How long an endpoint may keep refusing one change before Rosterd sets that change aside.",
  },
  JOB_RETRY_LIMIT: {
    parse: parse.integer(0, 1000),
    default: "12",
    description: "How many times a failing subscriber is retried before its job is dead.",
  },
  JOB_RETRY_DELAY_SECONDS: {
    parse: parse.integer(1, 3600),
    default: "5",
    description: "The first wait between retries. The wait doubles with each retry, up to an hour.",
  },
} as const satisfies SettingsSchema;

export const clerkSettings = {
  CLERK_SECRET_KEY: {
    parse: parse.matching(/^sk_[\x21-\x7e]+$/, "must be Clerk's secret key, which starts with sk_"),
    secret: true,
    description:
      "Clerk's secret key. It turns on sync, and lets Rosterd fetch a user's profile at their first sign-in.",
  },
  CLERK_PUBLISHABLE_KEY: {
    parse: parse.matching(/^pk_\S+$/, "must be Clerk's publishable key, which starts with pk_"),
    description:
      "Together with the secret key, it turns on sessions, whose tokens are verified with keys fetched from Clerk. Its name may have a prefix such as NEXT_PUBLIC_.",
  },
  CLERK_JWT_KEY: {
    parse: parseJwtKey,
    description:
      "Clerk's public key in PEM format. It turns on sessions, whose tokens are then verified without calling Clerk.",
  },
  CLERK_AUTHORIZED_PARTIES: {
    parse: parse.list((entry) => (entry.toLowerCase() === "none" ? "none" : parse.origin(entry))),
    description:
      "The origins that session tokens may come from, written as in CORS_ORIGINS. Add the word none to accept tokens that name no origin. Production requires it once sessions are on.",
  },
  CLERK_INSTANCE_ID: {
    parse: parse.matching(/^ins_[\w-]{1,250}$/, "must be the id of a Clerk instance, which starts with ins_"),
    unset: "the secret key's instance",
    description:
      "The one Clerk instance that this database mirrors. Deliveries from any other Clerk instance are recorded as ignored.",
  },
  CLERK_API_URL: {
    parse: parse.httpUrl,
    default: "https://api.clerk.com",
    description: "The address of Clerk's Backend API.",
  },
  CLERK_RATE_LIMIT: {
    parse: parse.integer(0, 100_000),
    unset: "400 with a live key, else 40",
    description: "How many requests sync may send to Clerk in 10 seconds. With 0, there is no limit.",
  },
  BILLING_GRACE_DAYS: {
    parse: parse.integer(0, 365),
    default: "0",
    description: "How long a plan still counts after its payment has failed.",
  },
  RECONCILE_CRON: {
    parse: parseCron,
    description: "When to run a repair, as a cron expression in UTC, such as 0 3 * * *.",
  },
} as const satisfies SettingsSchema;

/** The docs' settings page is rendered from these. */
export const SETTINGS_GROUPS: Record<string, SettingsSchema> = {
  Core: coreSettings,
  Clerk: clerkSettings,
  HTTP: httpSettings,
  Logs: logSettings,
  SQS: sqsSettings,
};

const schema = { ...coreSettings, ...clerkSettings, ...httpSettings, ...logSettings, ...sqsSettings };
type Given = SettingsOf<typeof schema>;

export interface Settings extends Given {
  HOST: string;
  CLERK_WEBHOOK_SIGNING_SECRET: string[];
  /** Those of the added modules, in their order. */
  ofModules: Record<string, unknown>[];
  /** Of the variables that are set, the modules' too. */
  namesSet: string[];
  /** With no slash at its end, so "" for none. */
  basePath: string;
  sessionsEnabled: boolean;
  signingSecretIsGenerated: boolean;
  /** Sentences about settings that are unset and seem to stand elsewhere. */
  misplaced: string[];
}

const hasSessions = (given: Partial<Given>): boolean =>
  Boolean(given.CLERK_JWT_KEY || (given.CLERK_SECRET_KEY && given.CLERK_PUBLISHABLE_KEY));

export interface Situation {
  /** The added modules' own settings, which are read and refused together with ours. */
  moduleSchemas?: SettingsSchema[];
  /** In a host's process: no admin token is needed or made, and no file is read or written unless asked for. */
  guest?: { hasPool: boolean; basePath?: string };
}

function crossCheck(given: Partial<Given>, { guest }: Situation): Record<string, string> {
  const problems: Record<string, string> = {};
  if (given.NODE_ENV === "production") {
    const needed = { DATABASE_URL: !guest?.hasPool, CLERK_WEBHOOK_SIGNING_SECRET: true, ADMIN_API_TOKEN: !guest };
    for (const [name, isNeeded] of Object.entries(needed)) {
      if (isNeeded && !given[name as keyof typeof needed]) problems[name] = "is required in production";
    }
    if (hasSessions(given) && !given.CLERK_AUTHORIZED_PARTIES) {
      problems.CLERK_AUTHORIZED_PARTIES = "is required in production once sessions are on";
    }
  }
  if (given.RECONCILE_CRON && !given.CLERK_SECRET_KEY) problems.RECONCILE_CRON = "needs CLERK_SECRET_KEY";
  return problems;
}

/** A team that has set DATA_DIR there has chosen the embedded database. */
function checkHost(env: Env, { guest }: Situation, given: Partial<Given>): Record<string, string> {
  const lacksDatabase = !given.DATABASE_URL && !guest?.hasPool && !env.DATA_DIR;
  return lacksDatabase && isServerless({ ...process.env, ...env })
    ? { DATABASE_URL: "is required in a deployed app" }
    : {};
}

function readAll(env: Env, situation: Situation): { given: Given; ofModules: Settings["ofModules"] } {
  const problems: string[] = [];
  function collecting<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      problems.push(...error.problems);
      return {} as T;
    }
  }
  const given = collecting(() =>
    readSettings(schema, env, (some) => ({ ...checkHost(env, situation, some), ...crossCheck(some, situation) })),
  );
  const ofModules = (situation.moduleSchemas ?? []).map((own) => collecting(() => readSettings(own, env)));
  if (problems.length > 0) throw new SettingsError(problems);
  return { given, ofModules };
}

export function loadSettings(source: Env, situation: Situation = {}): Settings {
  const { guest } = situation;
  const env = withSigningSecretAlias(source, coreSettings.CLERK_WEBHOOK_SIGNING_SECRET);
  const misplaced = findMisplaced(env, { except: guest?.hasPool ? "DATABASE_URL" : undefined, inLocalFile: !guest });
  const { given, ofModules } = explaining(misplaced, () =>
    readAll(guest ? { ...env, LOG_DIR: env.LOG_DIR || "off" } : env, situation),
  );
  // An application's own variable must not stop a service that started without it.
  const prefixed = given.CLERK_PUBLISHABLE_KEY ? undefined : prefixedPublishableKey(env);
  if (crossCheck({ ...given, CLERK_PUBLISHABLE_KEY: prefixed }, situation).CLERK_AUTHORIZED_PARTIES) {
    misplaced.push(
      "Sessions are off: in production, the prefixed publishable key also needs CLERK_AUTHORIZED_PARTIES.",
    );
  } else given.CLERK_PUBLISHABLE_KEY ??= prefixed;
  const local = (name: "ADMIN_API_TOKEN" | "CLERK_WEBHOOK_SIGNING_SECRET"): string => {
    const value = ensureLocalSecret(given.DATA_DIR, name);
    registerSecret(value);
    return value;
  };
  return {
    ...given,
    HOST: given.HOST ?? (given.NODE_ENV === "production" ? everyAddress() : "127.0.0.1"),
    CLERK_WEBHOOK_SIGNING_SECRET: given.CLERK_WEBHOOK_SIGNING_SECRET ?? [local("CLERK_WEBHOOK_SIGNING_SECRET")],
    ADMIN_API_TOKEN: given.ADMIN_API_TOKEN ?? (guest ? undefined : local("ADMIN_API_TOKEN")),
    basePath: parseBasePath(guest?.basePath),
    ofModules,
    namesSet: Object.keys(Object.assign({}, schema, ...(situation.moduleSchemas ?? []))).filter((name) =>
      env[name]?.trim(),
    ),
    misplaced,
    sessionsEnabled: hasSessions(given),
    signingSecretIsGenerated: !given.CLERK_WEBHOOK_SIGNING_SECRET,
  };
}

type Keys = "NODE_ENV" | "CLERK_SECRET_KEY" | "CLERK_PUBLISHABLE_KEY" | "CLERK_JWT_KEY";

/** The sessions of `rosterd token` stand in for Clerk's, so they never count in production or beside Clerk's keys. */
export function acceptsLocalTokens(given: Pick<Given, Keys>): boolean {
  return (
    given.NODE_ENV !== "production" && !(given.CLERK_SECRET_KEY || given.CLERK_PUBLISHABLE_KEY || given.CLERK_JWT_KEY)
  );
}

import { isIP } from "node:net";
import { parse, type SettingsOf, type SettingsSchema } from "./settings.ts";

function parseTrustProxy(text: string): boolean | number | string[] {
  if (/^(true|false)$/i.test(text)) return parse.flag(text);
  if (/^\d+$/.test(text)) return Number(text);
  return parse.list((entry) => {
    const [address = "", bits = "1"] = entry.split("/");
    const maxBits = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
    if (/^(loopback|linklocal|uniquelocal)$/.test(entry) || (Number(bits) >= 1 && Number(bits) <= maxBits))
      return entry;
    throw new Error("must be true, false, a number of hops, or a list of addresses and CIDR ranges");
  })(text);
}

export const httpSettings = {
  CORS_ORIGINS: {
    parse: parse.list(parse.origin),
    description:
      "The origins whose pages may call the API, with commas between them. The first part of a host name may hold one *, as in https://*.example.com.",
  },
  TRUST_PROXY: {
    parse: parseTrustProxy,
    default: "false",
    description:
      "The proxies whose X-Forwarded-For header Rosterd believes: true for all, a number of hops, or a list of addresses and CIDR ranges.",
  },
  RATE_LIMIT_PER_MINUTE: {
    parse: parse.integer(0, 1e9),
    default: "1000",
    description:
      "How many requests each process accepts in a minute from one signed-in user or, for other callers, from one address. With 0, there is no limit.",
  },
  REQUEST_TIMEOUT_MS: {
    parse: parse.integer(100, 3_600_000),
    default: "15000",
    description: "How long a client may take to send its headers, and then its body.",
  },
  SHUTDOWN_DELAY_MS: {
    parse: parse.integer(0, 600_000),
    default: "0",
    description: "How long to go on serving after readiness turns 503, so that a load balancer notices.",
  },
  SHUTDOWN_TIMEOUT_MS: {
    parse: parse.integer(100, 3_600_000),
    default: "10000",
    description: "How long a shutdown may take, the delay included, before the process exits with 1.",
  },
} as const satisfies SettingsSchema;

export const logSettings = {
  LOG_LEVEL: {
    parse: parse.oneOf("fatal", "error", "warn", "info", "debug", "trace", "silent"),
    default: "info",
    description: "The least severe level that is logged: fatal, error, warn, info, debug, trace or silent.",
  },
  LOG_FORMAT: {
    parse: parse.oneOf("json", "pretty", "gcp"),
    unset: "pretty on a terminal, else json",
    description: "The format of standard output: json, pretty, or gcp for Google Cloud.",
  },
  GOOGLE_CLOUD_PROJECT: {
    parse: parse.text,
    description: "With LOG_FORMAT=gcp, the project whose traces the lines link to.",
  },
  LOG_CLIENT_DETAILS: {
    parse: parse.flag,
    default: "false",
    description: "Add the caller's address and user agent to each request's line. Both are personal data.",
  },
  LOG_DIR: {
    parse: parse.text,
    default: "logs",
    description: "The folder in which Rosterd writes one log file for each level. With off, it writes no files.",
  },
  LOG_FILE_MAX_BYTES: {
    parse: parse.integer(1024, 2 ** 40),
    default: "52428800",
    description: "The size at which a log file is rotated.",
  },
  LOG_FILE_COUNT: {
    parse: parse.integer(1, 1000),
    default: "5",
    description: "How many rotated files to keep for each level.",
  },
  LOG_REDACT: {
    parse: parse.list(parse.matching(/[^.*[\]"']/, "must list paths such as order.address or *.ssn")),
    description: "More paths to redact, comma-separated, such as order.address or *.ssn.",
  },
  LOG_SKIP_PATHS: {
    parse: parse.list(parse.matching(/^\//, "must list paths that start with /")),
    description: "Routes whose successful requests are not logged, comma-separated.",
  },
  LOG_SAMPLE_RATE: {
    parse: parse.fraction,
    default: "1",
    description: "The share of successful requests to log, from 0 to 1.",
  },
  LOG_SLOW_REQUEST_MS: {
    parse: parse.integer(0, 3_600_000),
    default: "1000",
    description: "A request that takes longer than this logs a warning. With 0, no request does.",
  },
  AXIOM_LOGS_ENABLED: { parse: parse.flag, default: "false", description: "Send log lines to Axiom." },
  AXIOM_EVENTS_DATASET: { parse: parse.text, description: "The Axiom dataset." },
  AXIOM_EVENTS_TOKEN: { parse: parse.text, secret: true, description: "An Axiom ingest token." },
  AXIOM_URL: {
    parse: parse.httpUrl,
    unset: "Axiom's cloud",
    description: "Another address for Axiom's API, such as that of an edge deployment.",
  },
  SENTRY_DSN: {
    parse: parse.matching(
      /^https?:\/\/\w+(:\w*)?@[^\s/@]+\/(\S+\/)?\d+$/,
      "must be a project's DSN, such as https://key@host/1",
    ),
    secret: true,
    description: "Send unexpected errors to Sentry.",
  },
  SENTRY_ENVIRONMENT: { parse: parse.text, unset: "NODE_ENV", description: "The environment that Sentry shows." },
  SENTRY_RELEASE: {
    parse: parse.text,
    unset: "rosterd@ and the version",
    description: "The release that Sentry shows.",
  },
} as const satisfies SettingsSchema;

export const sqsSettings = {
  SQS_QUEUE_URL: { parse: parse.text, description: "The queue that mirror changes are forwarded to." },
  SQS_EVENT_TYPES: {
    parse: parse.list(parse.text),
    default: "user.*,organization.*,membership.*",
    description: "The changes to forward, comma-separated: types, kinds such as role.*, or * for all.",
  },
  AWS_REGION: { parse: parse.text, unset: "the queue URL's region", description: "The queue's region." },
  AWS_ACCESS_KEY_ID: {
    parse: parse.text,
    unset: "the SDK's credential chain",
    description: "The id of an AWS access key. Set it together with AWS_SECRET_ACCESS_KEY.",
  },
  AWS_SECRET_ACCESS_KEY: { parse: parse.text, secret: true, description: "The secret of that access key." },
  AWS_SESSION_TOKEN: {
    parse: parse.text,
    secret: true,
    description: "The session token, if the credentials are temporary.",
  },
} as const satisfies SettingsSchema;

export type HttpSettings = SettingsOf<typeof httpSettings>;
export type LogSettings = SettingsOf<typeof logSettings>;
export type SqsSettings = SettingsOf<typeof sqsSettings>;

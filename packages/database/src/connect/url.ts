const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"] as const;
export type SslMode = (typeof SSL_MODES)[number];

export interface DatabaseUrl {
  /** For the driver, less the parameters that are read here. */
  connectionString: string;
  sslMode: SslMode;
  /** A path, or "system". */
  rootCert: string | undefined;
  clientCert: string | undefined;
  clientKey: string | undefined;
  directTls: boolean;
  channelBinding: boolean;
}

// The last three are Prisma's.
const NOT_THE_DRIVERS = /^(ssl\w*|uselibpqcompat|channel_binding|pgbouncer|connection_limit|schema)=/;
const MAY_HOLD_AN_AT = /[?&](user|password|host|application_name|options|ssl\w+)=[^&#]*/g;

// The driver's own words, which earlier URLs may hold.
const DRIVER_MODES: Record<string, SslMode> = {
  true: "verify-full",
  1: "verify-full",
  0: "disable",
  false: "disable",
  "no-verify": "require",
};

function checkShape(text: string): void {
  // A socket URL may have a user and no host, which the driver accepts and the URL parser does not.
  const url = text.replace("@/", "@localhost/");
  const [, authority, rest = ""] = /^postgres(?:ql)?:\/\/([^/?#]*)(.*)$/s.exec(url) ?? [];
  // With a bare "/", "?" or "#" in the password, a parser takes a piece of it for the host, the port or the database.
  if (authority?.includes(":") && rest.replace(MAY_HOLD_AN_AT, "").includes("@")) {
    throw new Error("must have its password percent-encoded: write @ as %40, # as %23, / as %2F and ? as %3F");
  }
  if (authority === undefined || !URL.canParse(url)) {
    throw new Error("must look like postgres://user:password@host:5432/database, with the password percent-encoded");
  }
}

/** Reads TLS's parameters as libpq does. An error completes the sentence "DATABASE_URL ...", and quotes nothing of it. */
export function readDatabaseUrl(text: string, env: NodeJS.ProcessEnv = process.env): DatabaseUrl {
  checkShape(text);
  const [, base = "", query = ""] = /^([^?#]*)\??([^#]*)/s.exec(text) ?? [];
  const parameters = new URLSearchParams(query);
  const given = (name: string): string | undefined =>
    parameters.getAll(name).at(-1) || env[`PG${name.replace("_", "").toUpperCase()}`] || undefined;

  const rootCert = given("sslrootcert");
  const directTls = given("sslnegotiation") === "direct";
  const usual = rootCert === "system" || directTls ? "verify-full" : rootCert ? "verify-ca" : "prefer";
  const asked = parameters.get("sslmode") || parameters.get("ssl") || given("sslmode") || usual;
  const sslMode = SSL_MODES.find((mode) => mode === (DRIVER_MODES[asked] ?? asked));
  if (!sslMode) throw new Error(`must have an sslmode of ${SSL_MODES.join(", ")}`);
  if (rootCert === "system" && sslMode !== "verify-full") {
    throw new Error("must have sslmode=verify-full with sslrootcert=system, since anyone can get a public certificate");
  }

  const kept = query.split("&").filter((pair) => pair && !NOT_THE_DRIVERS.test(pair));
  return {
    connectionString: kept.length > 0 ? `${base}?${kept.join("&")}` : base,
    sslMode,
    rootCert: asked === "no-verify" ? undefined : rootCert,
    clientCert: given("sslcert"),
    clientKey: given("sslkey"),
    directTls,
    channelBinding: (given("channel_binding") ?? "disable") !== "disable",
  };
}

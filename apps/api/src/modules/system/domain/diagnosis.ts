export interface Check {
  name: string;
  status: "ok" | "warn" | "fail";
  detail: string;
  advice?: string;
}

export interface Refusal {
  at: string;
  cause: string;
  advice: string;
}

/** `clockOffsetMs` is the other side's clock less ours. */
export type Probe<Found> = (Found & { clockOffsetMs: number | null }) | { problem: string };

export interface Instances {
  remembered: string | null;
  seen: { id: string; admitted: boolean }[];
  mixed: boolean;
}

export interface SetUp {
  hasInstanceSetting: boolean;
  misplacedSettings: string[];
  keysAreOfOneKind: boolean;
  signingSecrets: number;
  signingSecretIsGenerated: boolean;
  sessionsEnabled: boolean;
  hasAuthorizedParties: boolean;
}

export interface Facts extends SetUp {
  database: Probe<{ embedded: boolean; pooled: boolean; durable: boolean }>;
  encryption: { kind: "none" | "unverified" | "verified" | "the host's"; howToVerify: string };
  missingRights: { table: string; commands: string[]; byRowSecurity: boolean }[] | { problem: string };
  /** Undefined without a secret key. `knowsJwtKey` is null without a JWT key. */
  clerk: Probe<{ knowsJwtKey: boolean | null }> | undefined;
  instances: Instances | undefined;
  keyInstance: string | undefined;
  refusals: Refusal[];
}

type Finding = Omit<Check, "name">;
const ok = (detail: string): Finding => ({ status: "ok", detail });
const warn = (detail: string, advice: string): Finding => ({ status: "warn", detail, advice });
const fail = (detail: string, advice: string): Finding => ({ status: "fail", detail, advice });

const CHECKS: Record<string, (facts: Facts) => Finding> = {
  database({ database }) {
    if ("problem" in database)
      return fail(
        database.problem,
        "Check DATABASE_URL and the database server. Clerk retries refused deliveries for about a day.",
      );
    if (database.embedded)
      return warn(
        "The embedded database is in use.",
        "Set DATABASE_URL before you store real data, because the embedded database does not survive a power cut.",
      );
    if (!database.durable)
      return warn(
        "PostgreSQL's fsync or synchronous_commit setting is off.",
        "Turn both on, or a crash can lose acknowledged deliveries.",
      );
    return ok(`PostgreSQL answers${database.pooled ? " through a pooler or proxy" : ""}, with durable commits.`);
  },

  encryption({ encryption: { kind, howToVerify } }) {
    if (kind === "unverified") return warn("The database's certificate is not verified.", howToVerify);
    if (kind === "the host's") return ok("Rosterd uses your app's connection pool, so that pool's TLS settings apply.");
    return ok(kind === "none" ? "The database is reached without TLS." : "The database's certificate is verified.");
  },

  rights({ missingRights }) {
    if ("problem" in missingRights)
      return warn(missingRights.problem, "Run this check again when the database is reachable.");
    if (missingRights.length === 0) return ok("The database role can read and write each of Rosterd's tables.");
    const gaps = missingRights.map(({ table, commands, byRowSecurity }) =>
      byRowSecurity
        ? `row-level security limits ${commands.join(", ")} on ${table}`
        : `no ${commands.join(", ")} on ${table}`,
    );
    return fail(
      `The database role lacks rights: ${gaps.join("; ")}.`,
      "Give the role the grants that the deploying guide lists. If a table has row-level security, also give the role a policy for all commands with using (true).",
    );
  },

  settings({ misplacedSettings }) {
    if (misplacedSettings.length === 0)
      return ok("No setting was found under a name or in a file that Rosterd does not read.");
    return warn(misplacedSettings.join(" "), "Restart Rosterd after the change.");
  },

  secrets({ signingSecrets, signingSecretIsGenerated }) {
    if (signingSecretIsGenerated) {
      return warn(
        "Rosterd generated its own signing secret, so it will refuse deliveries from Clerk.",
        "Set CLERK_WEBHOOK_SIGNING_SECRET to the Clerk webhook's signing secret from Clerk's dashboard.",
      );
    }
    if (signingSecrets > 1)
      return warn(
        `${signingSecrets} signing secrets are accepted.`,
        "Remove the old secret from CLERK_WEBHOOK_SIGNING_SECRET when the rotation is over.",
      );
    return ok("The signing secret and the admin token are well formed.");
  },

  "clerk keys"({ clerk, keysAreOfOneKind, sessionsEnabled, hasAuthorizedParties }) {
    const sameInstance = "Take all the keys from the API keys page of one Clerk instance.";
    if (clerk && "problem" in clerk)
      return fail(clerk.problem, "Check CLERK_SECRET_KEY and CLERK_API_URL, and that this machine can reach Clerk.");
    if (!keysAreOfOneKind)
      return fail("One of your Clerk keys is a test key, and the other is a live key.", sameInstance);
    if (clerk?.knowsJwtKey === false) return fail("CLERK_JWT_KEY is not a key of this Clerk instance.", sameInstance);
    if (!clerk) return warn("Sync is off, so missed webhooks cannot be repaired.", "Set CLERK_SECRET_KEY.");
    if (!sessionsEnabled)
      return warn(
        "Sync works, but Rosterd has no key with which to verify session tokens.",
        "To use routes for signed-in users, such as /v1/me, set CLERK_JWT_KEY or CLERK_PUBLISHABLE_KEY.",
      );
    if (!hasAuthorizedParties)
      return warn(
        "Session tokens from any origin are accepted.",
        "Set CLERK_AUTHORIZED_PARTIES to your app's origins.",
      );
    return ok("Clerk accepts the secret key, and Rosterd can verify session tokens.");
  },

  instance({ instances, keyInstance, hasInstanceSetting }) {
    if (!instances)
      return warn(
        "Rosterd could not read which Clerk instance this database mirrors.",
        "Run this check again when the database is reachable.",
      );
    const { remembered, seen, mixed } = instances;
    const several = `Deliveries came from several Clerk instances: ${seen.map(({ id }) => id).join(", ")}.`;
    if (mixed && !hasInstanceSetting)
      return fail(several, "Set CLERK_INSTANCE_ID to the Clerk instance that this database should mirror.");
    if (remembered && keyInstance && keyInstance !== remembered) {
      return fail(
        `CLERK_SECRET_KEY is a key of ${keyInstance}, and this database mirrors ${remembered}.`,
        "Use the secret key of the Clerk instance that this database mirrors. If you mean to switch to the other Clerk instance, set CLERK_INSTANCE_ID to its id.",
      );
    }
    if (seen.length > 1)
      return warn(
        several,
        `This database mirrors ${remembered}. Give every other Clerk instance a database of its own.`,
      );
    if (remembered && seen[0] && seen[0].id !== remembered) {
      return fail(
        `This database mirrors ${remembered}, and deliveries have come from ${seen[0].id} only.`,
        "Check that CLERK_INSTANCE_ID and CLERK_SECRET_KEY belong to the Clerk instance that sends the deliveries.",
      );
    }
    return ok(
      remembered
        ? `This database mirrors ${remembered}.`
        : "This database is not tied to a Clerk instance yet, so it accepts deliveries from any Clerk instance.",
    );
  },

  clock({ database, clerk }) {
    const others = { "the database": "embedded" in database && database.embedded ? undefined : database, Clerk: clerk };
    const offsets = Object.entries(others).flatMap(([name, probe]) =>
      probe && "clockOffsetMs" in probe && probe.clockOffsetMs !== null
        ? { name, seconds: Math.abs(probe.clockOffsetMs) / 1000 }
        : [],
    );
    const [worst] = offsets.sort((a, b) => b.seconds - a.seconds);
    if (!worst) return ok("There is no other clock to compare with.");
    if (worst.seconds < 5)
      return ok(`This machine's clock agrees with ${offsets.map(({ name }) => name).join(" and ")}.`);
    const advice =
      "Turn on time synchronization. Session tokens can be refused when the clock is 5 seconds off, and deliveries when it is 5 minutes off.";
    return (worst.seconds > 60 ? fail : warn)(
      `This machine's clock is ${Math.round(worst.seconds)} s away from ${worst.name}'s.`,
      advice,
    );
  },

  signatures({ refusals }) {
    const hourAgo = new Date(Date.now() - 3_600_000).toISOString();
    const recent = refusals.filter(
      ({ at, cause }) => at > hourAgo && /signature|timestamp|headers|compressed|path/.test(cause),
    );
    if (!recent[0]) return ok("This Rosterd process has refused no signature in the last hour.");
    // A request with no signature at all is a scanner's more often than a fault.
    const signed = recent.find(({ cause }) => cause !== "missing_headers");
    const { cause, advice } = signed ?? recent[0];
    const refused = `${recent.length} ${recent.length === 1 ? "delivery was" : "deliveries were"} refused`;
    return (signed ? fail : warn)(`At least ${refused} in the last hour (${cause}).`, advice);
  },
};

export function diagnose(facts: Facts): Check[] {
  return Object.entries(CHECKS).map(([name, check]) => ({ name, ...check(facts) }));
}

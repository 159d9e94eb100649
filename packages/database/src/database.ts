import { StartupError } from "@rosterd/kernel";
import type pg from "pg";
import { lendFrom } from "./connect/lend.ts";
import { createPool, observePool } from "./connect/pool.ts";
import { type Patience, reach } from "./connect/reach.ts";
import { type Encryption, transportsFor } from "./connect/tls.ts";
import { readDatabaseUrl } from "./connect/url.ts";
import { type Queryable, TIMEOUT_MS, type WithConnection } from "./connection.ts";
import { openEmbedded } from "./embedded.ts";
import { inTransaction, looksLikeRead, queryAlone, type Transaction } from "./queries.ts";
import { hasOwnSession } from "./round-trip.ts";

export interface Database extends Queryable {
  /** With a name, it stays prepared on a connection that has a session to itself. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[], name?: string): Promise<Row[]>;
  readonly embedded: boolean;
  readonly encryption: Encryption;
  /** A pooler or a proxy stands in between. */
  readonly pooled: boolean;
  /** All the connections that this instance may hold. */
  readonly poolSize: number;
  /** Inside `work`, query through `tx` only: there may be no second connection. A timeout of 0 is none. */
  transaction<T>(work: (tx: Transaction) => Promise<T>, timeoutMs?: number): Promise<T>;
  /** The driver's client, with the server's settings as they are. */
  withConnection: WithConnection;
  close(): Promise<void>;
}

export interface DatabaseOptions extends Patience {
  /** A host's own, in place of the next three. It is left open. */
  pool?: pg.Pool;
  /** PostgreSQL. Without it, PGlite in `dataDir`. */
  url: string | undefined;
  dataDir: string;
  poolSize: number;
}

/** Refuses a server that will not do, and tells whether it is behind a pooler. */
async function checkServer(client: pg.ClientBase): Promise<boolean> {
  const [server] = await queryAlone<{ version: number; encoding: string }>(client, {
    text: "select current_setting($1)::int as version, current_setting($2) as encoding",
    values: ["server_version_num", "server_encoding"],
  });
  if (!server || server.version < 150_000) throw new StartupError("DATABASE_URL must lead to PostgreSQL 15 or later.");
  // SQL_ASCII stores any bytes. The other encodings would refuse most of the world's names.
  if (!["UTF8", "SQL_ASCII"].includes(server.encoding)) {
    throw new StartupError(`DATABASE_URL must lead to a UTF8 database, not a ${server.encoding} one.`);
  }
  return !hasOwnSession(client);
}

async function open(pool: pg.Pool, facts: Pick<Database, "embedded" | "encryption" | "close">): Promise<Database> {
  const withConnection = lendFrom(pool, facts);
  const pooled = await withConnection(checkServer).catch(async (error: unknown) => {
    await facts.close();
    throw error;
  });
  observePool(pool);
  return {
    ...facts,
    pooled,
    poolSize: pool.options.max,
    withConnection,
    query(text, values, name) {
      // The text may call a function that writes. A repeat is read-only, so that the server refuses to write twice.
      let attempts = 0;
      return withConnection(
        (client) => queryAlone(client, { text, values, name }, { isReadOnly: attempts++ > 0 }),
        TIMEOUT_MS,
        { canRepeatFirstRoundTrip: looksLikeRead(text) },
      );
    },
    transaction: (work, timeoutMs) => withConnection((client) => inTransaction(client, work, timeoutMs), timeoutMs),
  };
}

export async function openDatabase({
  pool: lent,
  url,
  dataDir,
  poolSize,
  ...patience
}: DatabaseOptions): Promise<Database> {
  if (lent) {
    const transport = { encryption: "the host's", config: {} } as const;
    return reach(
      [transport],
      ({ encryption }) => open(lent, { embedded: false, encryption, close: async () => {} }),
      patience,
    );
  }
  if (!url) {
    const pglite = await openEmbedded(dataDir);
    const pool = createPool(pglite.poolConfig);
    return open(pool, { embedded: true, encryption: "none", close: () => pool.end().then(pglite.close) });
  }
  const target = readDatabaseUrl(url);
  const common = { connectionString: target.connectionString, enableChannelBinding: target.channelBinding };
  return reach(
    transportsFor(target),
    ({ config, encryption }) => {
      const pool = createPool({ ...common, ...config, max: poolSize });
      return open(pool, { embedded: false, encryption, close: () => pool.end() });
    },
    patience,
  );
}

import { describeError, logger, meter, StartupError } from "@rosterd/kernel";
import pg from "pg";
import { lendFrom, type Queryable, queryableOf, type WithConnection } from "./connection.ts";
import { openEmbedded } from "./embedded.ts";

export interface Database extends Queryable {
  readonly embedded: boolean;
  /** Inside `work`, query through `tx` only: the embedded database has one connection. A timeout of 0 is none. */
  transaction<T>(work: (tx: Queryable) => Promise<T>, timeoutMs?: number): Promise<T>;
  withConnection: WithConnection;
  /** A few connections apart, so that polling for jobs never takes one from a request. */
  withJobsConnection: WithConnection;
  close(): Promise<void>;
}

export interface DatabaseOptions {
  /** PostgreSQL. Without it, PGlite in `dataDir`. */
  url: string | undefined;
  dataDir: string;
  poolSize: number;
}

function createPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    application_name: "rosterd",
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    ...config,
  });
  // A connection can fail after the pool has let go of it and before its borrower listens. Unheard, that would end
  // the process. The borrower learns of it from the first query.
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool.on("error", (err) => logger.warn({ err }, "database.connection.lost"));
}

function observePool(pool: pg.Pool): void {
  meter()
    .createObservableGauge("rosterd.db.pool.connections", { description: "Connections, and callers waiting for one" })
    .addCallback((gauge) => {
      gauge.observe(pool.totalCount - pool.idleCount, { state: "used" });
      gauge.observe(pool.idleCount, { state: "idle" });
      gauge.observe(pool.waitingCount, { state: "waiting" });
    });
}

async function checkServer(database: Database): Promise<void> {
  const [server] = await database
    .query<{ version: number; encoding: string }>(
      "select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding",
    )
    .catch((error: unknown) => {
      throw new StartupError(`Cannot use DATABASE_URL. ${describeError(error)}.`);
    });
  if (!server || server.version < 150_000) throw new StartupError("DATABASE_URL must lead to PostgreSQL 15 or later.");
  // SQL_ASCII stores any bytes. The other encodings would refuse most of the world's names.
  if (!["UTF8", "SQL_ASCII"].includes(server.encoding)) {
    throw new StartupError(`DATABASE_URL must lead to a UTF8 database, not a ${server.encoding} one.`);
  }
}

export async function openDatabase({ url, dataDir, poolSize }: DatabaseOptions): Promise<Database> {
  const pglite = url ? undefined : await openEmbedded(dataDir);
  const embedded = pglite !== undefined;
  const pool = createPool(pglite?.poolConfig ?? { connectionString: url, max: poolSize });
  const jobsPool = embedded ? pool : createPool({ connectionString: url, max: 3 });
  const withConnection = lendFrom(pool, { embedded });
  observePool(pool);

  const database: Database = {
    embedded,
    withConnection,
    withJobsConnection: lendFrom(jobsPool, { embedded }),
    query: (text, values) => withConnection((client) => queryableOf(client).query(text, values)),
    transaction: (work, timeoutMs) =>
      withConnection(async (client) => {
        await client.query("begin");
        const result = await work(queryableOf(client));
        // If `work` swallowed a failed statement, PostgreSQL answers COMMIT with a rollback and no error.
        if ((await client.query("commit")).command !== "COMMIT") throw new Error("The transaction was rolled back");
        return result;
      }, timeoutMs),
    async close() {
      await Promise.all([...new Set([pool, jobsPool])].map((each) => each.end()));
      await pglite?.close();
    },
  };
  await checkServer(database).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  return database;
}

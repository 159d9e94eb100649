import { keepLogs, logger, meter } from "@rosterd/kernel";
import pg from "pg";

export function createPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    application_name: "rosterd",
    connectionTimeoutMillis: 5000,
    // Longer than the usual wait between two looks for jobs, so that each does not open a connection.
    idleTimeoutMillis: 30_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    ...config,
  });
  // A connection can fail after the pool has let go of it and before its borrower listens. Unheard, that would end
  // the process. The borrower learns of it from the first query.
  pool.on("connect", (client) => client.on("error", () => {}));
  const inLogs = keepLogs();
  return pool.on("error", (err) => inLogs(() => logger.warn({ err }, "database.connection.lost")));
}

export function observePool(pool: pg.Pool): void {
  meter()
    .createObservableGauge("rosterd.db.pool.connections", { description: "Connections, and callers waiting for one" })
    .addCallback((gauge) => {
      gauge.observe(pool.totalCount - pool.idleCount, { state: "used" });
      gauge.observe(pool.idleCount, { state: "idle" });
      gauge.observe(pool.waitingCount, { state: "waiting" });
    });
}

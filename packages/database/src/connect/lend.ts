import { UnavailableError } from "@rosterd/kernel";
import type pg from "pg";
import { sqlStateOf, TIMEOUT_MS, type WithConnection } from "../connection.ts";

/** A connection that has rested for longer may have been closed unnoticed, as happens while a process is frozen. */
const TRUSTED_FOR_MS = 50;

// Lost connection, read-only standby, idle timeout, lost prepared statement, deadlock, no resources, lock timeout,
// shutdown, I/O error.
const PASSING_TROUBLE = /^(08|25006|25P03|26000|40|53|55P03|57|58)/;

const NETWORK_PROBLEMS: Record<string, string> = {
  ENOTFOUND: "its host name does not resolve",
  EAI_AGAIN: "its host name does not resolve",
  ECONNREFUSED: "nothing listens on its port",
  ENETUNREACH: "there is no route to its host, which may have an IPv6 address only",
};

// The system's messages quote the host and port. In a URL that something cut short at a "#", those are the password.
function withoutAddress(error: unknown): unknown {
  const { code, syscall, errors } = Object(error);
  return syscall || errors ? new Error(`${NETWORK_PROBLEMS[code] ?? "the connection failed"} (${code})`) : error;
}

export function lendFrom(pool: pg.Pool, { embedded }: { embedded: boolean }): WithConnection {
  /** By the wall clock, which goes on while a process is frozen. */
  const lastUsedAt = new WeakMap<pg.PoolClient, number>();

  return async (work, timeoutMs = TIMEOUT_MS, { canRepeatFirstRoundTrip = false } = {}) => {
    // Each closed connection leaves the pool, so the last attempt is on a new one, however many were closed.
    for (let attempt = 1; ; attempt++) {
      const mayBeClosed = !embedded && pool.idleCount > 0 && attempt <= pool.options.max;
      const client = await pool.connect().catch((cause: unknown) => {
        throw new UnavailableError("The database cannot be reached", { cause: withoutAddress(cause) });
      });
      let lost: Error | undefined;
      let canTryAgain = mayBeClosed;
      const onLost = (error: Error): void => {
        lost ??= error;
      };
      const onAnswer = (): void => {
        canTryAgain = false;
      };
      client.on("error", onLost).connection.once("commandComplete", onAnswer);
      // A hung server honours no statement_timeout, so the socket is cut from this side.
      // The embedded database has no socket, and its one connection cannot be opened twice.
      const cut = (): void => {
        canTryAgain = false;
        client.connection.stream.destroy(new Error(`No answer within ${timeoutMs} ms`));
      };
      const watchdog = embedded || timeoutMs === 0 ? undefined : setTimeout(cut, timeoutMs);
      try {
        if (mayBeClosed && !canRepeatFirstRoundTrip) {
          if (Date.now() - (lastUsedAt.get(client) ?? 0) > TRUSTED_FOR_MS) await client.query(";");
          canTryAgain = false;
        }
        return await work(client);
      } catch (cause) {
        if (!lost) await client.query("rollback").catch(onLost);
        if (lost && canTryAgain) continue;
        const state = sqlStateOf(cause) ?? "";
        // After a failover this connection may still lead to the old primary.
        if (state === "25006" && !embedded) lost = cause as Error;
        if (lost || PASSING_TROUBLE.test(state)) throw new UnavailableError("The database is unavailable", { cause });
        throw cause;
      } finally {
        clearTimeout(watchdog);
        client.off("error", onLost).connection.off("commandComplete", onAnswer);
        lastUsedAt.set(client, Date.now());
        client.release(lost);
      }
    }
  };
}

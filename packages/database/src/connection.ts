import { UnavailableError } from "@rosterd/kernel";
import type pg from "pg";

export interface Statement {
  text: string;
  values?: unknown[];
  /** In a unit of work, keeps the statement prepared, on a connection that has a session to itself. */
  name?: string;
}

export interface Queryable {
  /** `timestamptz` columns come back as ISO 8601 strings. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]>;
}

/** Lends a connection for at most `timeoutMs`, and rolls back what a failed `work` left open. */
export type WithConnection = <T>(work: (client: pg.PoolClient) => Promise<T>, timeoutMs?: number) => Promise<T>;

/** Leaves time to answer 503 within ten seconds. */
export const TIMEOUT_MS = 8000;

// By structure, since PGlite raises its own copy of the driver's class.
export function sqlStateOf(error: unknown): string | undefined {
  const { severity, code } = Object(error);
  return severity ? code : undefined;
}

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
  return async (work, timeoutMs = TIMEOUT_MS) => {
    const client = await pool.connect().catch((cause: unknown) => {
      throw new UnavailableError("The database cannot be reached", { cause: withoutAddress(cause) });
    });
    let lost: Error | undefined;
    const onLost = (error: Error): void => {
      lost ??= error;
    };
    client.on("error", onLost);
    // A hung server honours no statement_timeout, so the socket is cut from this side.
    // The embedded database has no socket, and its one connection cannot be opened twice.
    const cut = (): void => void client.connection.stream.destroy(new Error(`No answer within ${timeoutMs} ms`));
    const watchdog = embedded || timeoutMs === 0 ? undefined : setTimeout(cut, timeoutMs);
    try {
      return await work(client);
    } catch (cause) {
      if (!lost) await client.query("rollback").catch(onLost);
      const state = sqlStateOf(cause) ?? "";
      // After a failover this connection may still lead to the old primary.
      if (state === "25006" && !embedded) lost = cause as Error;
      if (lost || PASSING_TROUBLE.test(state)) throw new UnavailableError("The database is unavailable", { cause });
      throw cause;
    } finally {
      clearTimeout(watchdog);
      client.off("error", onLost);
      client.release(lost);
    }
  };
}

import { TIMEOUT_MS } from "./connection.ts";

/**
 * What a server, a role or a pooler's other client may have set otherwise, and which would change results.
 * A pooler keeps no session for us, so these are set in each transaction, and end with it.
 */
export const ISOLATION = "isolation level read committed";

const PINNED = { DateStyle: "ISO, MDY", TimeZone: "UTC", IntervalStyle: "postgres", extra_float_digits: "1" };

// A path that does not name pg_catalog has it first. The rest of the path stays, for a team's triggers and modules.
const CATALOG_FIRST = "pg_catalog.replace(pg_catalog.current_setting('search_path'), 'pg_catalog', 'pg_none')";

/**
 * One statement that sets them, and any others, until the transaction ends. If the server has a `statement_timeout`,
 * the time that this transaction was given replaces it, since a short one would stop long work again on every retry.
 */
export function pinSettings(others: Record<string, string> = {}, timeoutMs = TIMEOUT_MS): string {
  const settings = {
    search_path: CATALOG_FIRST,
    statement_timeout: `case pg_catalog.current_setting('statement_timeout') when '0' then '0' else '${timeoutMs}' end`,
    ...Object.fromEntries(Object.entries({ ...PINNED, ...others }).map(([name, value]) => [name, `'${value}'`])),
  };
  const calls = Object.entries(settings).map(([name, value]) => `pg_catalog.set_config('${name}', ${value}, true)`);
  return `select pg_catalog.pg_backend_pid() as pid, pg_catalog.num_nulls(${calls.join(", ")})`;
}

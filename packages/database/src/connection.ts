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

export interface LendOptions {
  /**
   * Says that sending the first round trip of `work` twice does no harm, because it commits nothing, or because a
   * second commit is refused. If an idle connection turns out to be closed before any answer has come, `work` is then
   * called again with another connection. Without this, `work` is called once, and an idle connection is tested first.
   */
  canRepeatFirstRoundTrip?: boolean;
}

/** Lends a connection for at most `timeoutMs`, and rolls back what a failed `work` left open. */
export type WithConnection = <T>(
  work: (client: pg.PoolClient) => Promise<T>,
  timeoutMs?: number,
  options?: LendOptions,
) => Promise<T>;

/** Leaves time to answer 503 within ten seconds. */
export const TIMEOUT_MS = 8000;

// By structure, since PGlite raises its own copy of the driver's class.
export function sqlStateOf(error: unknown): string | undefined {
  const { severity, code } = Object(error);
  return severity ? code : undefined;
}

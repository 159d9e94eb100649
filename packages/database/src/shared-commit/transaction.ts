import type pg from "pg";
import { type Statement, sqlStateOf } from "../connection.ts";
import { pinSettings } from "../pinned-settings.ts";
import { beginWith, COMMIT, hasOwnSession, roundTrip } from "../round-trip.ts";

/** The transaction of one batch. Each method is one round trip. */
export interface BatchTransaction {
  /** Begins, takes a lock on each key, and gives the rows of each statement. */
  lockAndRead(keys: string[], statements: Statement[]): Promise<object[][]>;
  writeAndCommit(statements: Statement[]): Promise<void>;
  /** Does both at once, for a batch that only inserts. False, with nothing written, if one of its rows exists already. */
  insertAndCommit(keys: string[], statements: Statement[]): Promise<boolean>;
  /** The statements after this one may each take all the time that the transaction has. */
  allowFullTime: Statement;
}

const UNIQUE_VIOLATION = "23505";

/** The first half of every advisory lock here: "rost" in ASCII. */
const LOCK_SPACE = 0x726f7374;

// FNV-1a. Processes of different releases must agree on it. A collision only makes two batches take turns.
function lockId(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash | 0;
}

/** The locks are taken in one order, so batches wait for each other but do not deadlock. */
export function lockKeys(keys: string[]): Statement {
  return {
    name: "lock",
    text: `select count(pg_advisory_xact_lock(${LOCK_SPACE}, id)) from unnest($1::int[]) id`,
    values: [`{${new Int32Array(keys.map(lockId)).sort().join(",")}}`],
  };
}

interface BatchLimits {
  timeoutMs: number;
  settingsSql: string;
  allowFullTime: Statement;
}

// The time limits keep a stuck holder of a lock from stopping everyone, and replace a shorter limit of the server's.
// PostgreSQL does not count a half-received round trip as idle, so the keepalives end one whose host has vanished.
// A plan is kept while its table grows, so it must not be a scan.
export function batchLimits(timeoutMs: number): BatchLimits {
  const text = pinSettings({
    // A statement ends well before its connection is cut. So a trigger that is waiting on a linked table can still note
    // its problem, and the batch still commits.
    statement_timeout: "3s",
    // It tells triggers that the writer is this release or a later one.
    "rosterd.batch": "on",
    lock_timeout: "2s",
    idle_in_transaction_session_timeout: "10s",
    tcp_keepalives_idle: "10",
    tcp_keepalives_interval: "2",
    tcp_keepalives_count: "5",
    plan_cache_mode: "force_generic_plan",
    enable_seqscan: "off",
    jit: "off",
  });
  return {
    timeoutMs,
    // `rosterd.has_own_session` tells triggers whether they may keep a statement prepared. Behind a pooler they may not.
    settingsSql: `select *, pg_catalog.set_config('rosterd.has_own_session', $1, true) from (${text}) pinned`,
    allowFullTime: {
      name: "allow full time",
      text: "select set_config('statement_timeout', $1, true)",
      values: [timeoutMs],
    },
  };
}

/** `onCommitSent` is called as the last round trip of `writeAndCommit` leaves. */
export function batchTransaction(
  client: pg.ClientBase,
  { settingsSql, allowFullTime }: BatchLimits,
  onCommitSent: () => void,
): BatchTransaction {
  const settings = { name: "batch settings", text: settingsSql, values: [hasOwnSession(client) ? "on" : "off"] };
  return {
    allowFullTime,
    lockAndRead: async (keys, statements) =>
      (await beginWith(client, settings, [lockKeys(keys), ...statements])).slice(1),
    async writeAndCommit(statements) {
      const committed = roundTrip(client, [...statements, COMMIT]);
      onCommitSent();
      await committed;
    },
    async insertAndCommit(keys, statements) {
      try {
        await beginWith(client, settings, [lockKeys(keys), ...statements, COMMIT]);
        return true;
      } catch (error) {
        if (sqlStateOf(error) !== UNIQUE_VIOLATION) throw error;
        await client.query("rollback");
        return false;
      }
    },
  };
}

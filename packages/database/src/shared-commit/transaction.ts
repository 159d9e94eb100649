import type { Context } from "@opentelemetry/api";
import { inContext } from "@rosterd/kernel";
import type pg from "pg";
import type { Statement } from "../connection.ts";
import { pinSettings } from "../pinned-settings.ts";
import { beginWith, COMMIT, roundTrip } from "../round-trip.ts";
import { type Batch, currentUnit } from "./batch.ts";
import type { KeyedTable } from "./keyed-rows.ts";

export interface Unit {
  keys: string[];
  work(): Promise<unknown>;
  /** The caller's trace, which `work` runs in. */
  trace: Context;
}

/** The first half of every advisory lock here: "rost" in ASCII. */
const LOCK_SPACE = 0x726f7374;

// FNV-1a. Instances of different releases must agree on it. A collision only makes two units take turns.
function lockId(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash | 0;
}

// The time limits keep a stuck holder of a lock, ours or another's, from stopping everyone. PostgreSQL does not count
// a half-received round trip as idle, so the keepalives end one whose host has vanished.
// A plan is kept while its table grows, so it must not be a scan.
const SETTINGS: Statement = {
  name: "batch settings",
  text: pinSettings({
    lock_timeout: "2s",
    idle_in_transaction_session_timeout: "10s",
    tcp_keepalives_idle: "10",
    tcp_keepalives_interval: "2",
    tcp_keepalives_count: "5",
    plan_cache_mode: "force_generic_plan",
    enable_seqscan: "off",
    jit: "off",
  }),
};

// Every lock is taken up front and in one order, so batches wait for each other but do not deadlock.
function lockAll(keys: string[]): Statement {
  return {
    name: "lock",
    text: `select count(pg_advisory_xact_lock(${LOCK_SPACE}, id)) from unnest($1::int[]) id`,
    values: [`{${new Int32Array(keys.map(lockId)).sort().join(",")}}`],
  };
}

async function lockAndRead(
  client: pg.ClientBase,
  tables: KeyedTable<object>[],
  keys: string[],
): Promise<Batch["rows"]> {
  const reads = tables.flatMap((table) => {
    const prefix = `${table.kind}:`;
    const ids = keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return ids.length > 0 ? { table, statement: table.read(ids) } : [];
  });
  const [, ...results] = await beginWith(client, SETTINGS, [lockAll(keys), ...reads.map(({ statement }) => statement)]);
  const rows: Batch["rows"] = new Map();
  for (const [index, { table }] of reads.entries()) {
    for (const row of results[index] ?? []) rows.set(`${table.kind}:${table.idOf(row)}`, row);
  }
  return rows;
}

function takeWrites({ rows, saved, writes }: Batch, tables: KeyedTable<object>[]): Statement[] {
  const statements = tables.flatMap((table) => {
    const [prefix, added, changed]: [string, object[], object[]] = [`${table.kind}:`, [], []];
    for (const [key, wasThere] of saved) {
      if (key.startsWith(prefix)) (wasThere ? changed : added).push(rows.get(key) as object);
    }
    return added.length + changed.length > 0 ? table.write(added, changed) : [];
  });
  for (const [write, inputs] of writes) statements.push(write(inputs as never[]));
  saved.clear();
  writes.clear();
  return statements;
}

/**
 * Runs the units in one transaction and returns their results, or throws with nothing committed.
 * One round trip locks and reads, the units decide in order, and a second writes and commits.
 */
export async function commitTogether(
  client: pg.ClientBase,
  tables: KeyedTable<object>[],
  units: Unit[],
  onDecided: () => void,
): Promise<unknown[]> {
  const rows = await lockAndRead(client, tables, [...new Set(units.flatMap(({ keys }) => keys))]);

  // Chained, so that once a statement has failed the commit fails too, even if a unit swallowed the error.
  let last: Promise<unknown[][]> = Promise.resolve([]);
  async function run<Row>(statement: Statement): Promise<Row[]> {
    const statements = [...takeWrites(batch, tables), statement];
    last = last.then(() => roundTrip(client, statements));
    return (await last).at(-1) as Row[];
  }
  const batch: Batch = { isOpen: true, rows, saved: new Map(), writes: new Map(), afterCommit: new Set(), run };

  const results: unknown[] = [];
  try {
    for (const { keys, trace, work } of units) {
      results.push(await inContext(trace, () => currentUnit.run({ batch, keys }, work)));
    }
  } finally {
    batch.isOpen = false;
  }
  const committed = run(COMMIT);
  onDecided();
  await committed;
  for (const listener of batch.afterCommit) listener();
  return results;
}

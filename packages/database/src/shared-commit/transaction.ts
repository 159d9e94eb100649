import { type Context, context } from "@opentelemetry/api";
import type pg from "pg";
import type { Statement } from "../connection.ts";
import { type Batch, currentUnit, takeWrites } from "./batch.ts";
import { createOutbox } from "./outbox.ts";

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
// a half-received round trip as idle, so the keepalives end one whose host has vanished. They stay for the session,
// which spares system calls. A plan is kept while its table grows, so it must not be a scan.
const BEGIN: Statement[] = [
  { name: "begin", text: "begin isolation level read committed" },
  {
    name: "settings",
    text: `select count(set_config(name, value, not starts_with(name, 'tcp_'))) from (values
      ('lock_timeout', '2s'), ('idle_in_transaction_session_timeout', '10s'),
      ('tcp_keepalives_idle', '10'), ('tcp_keepalives_interval', '2'), ('tcp_keepalives_count', '5'),
      ('plan_cache_mode', 'force_generic_plan'), ('enable_seqscan', 'off'), ('jit', 'off')
    ) setting(name, value)`,
  },
];

// Every lock is taken up front and in one order, so batches wait for each other but do not deadlock.
function lockAll(units: Unit[]): Statement {
  const ids: number[] = [];
  for (const { keys } of units) for (const key of keys) ids.push(lockId(key));
  return {
    name: "lock",
    text: `select count(pg_advisory_xact_lock(${LOCK_SPACE}, id)) from unnest($1::int[]) id`,
    values: [`{${new Int32Array(ids).sort().join(",")}}`],
  };
}

/** Units that share a key go in different waves, in arrival order, so each sees what the one before it wrote. */
function intoWaves(units: Unit[]): Unit[][] {
  const waves: Unit[][] = [];
  const nextFree = new Map<string, number>();
  for (const unit of units) {
    let index = 0;
    for (const key of unit.keys) index = Math.max(index, nextFree.get(key) ?? 0);
    for (const key of unit.keys) nextFree.set(key, index + 1);
    waves[index] ??= [];
    waves[index]?.push(unit);
  }
  return waves;
}

/**
 * Runs the units in one transaction and returns their results, or throws with nothing committed.
 * Only a unit that needs an answer costs a round trip.
 */
export async function commitTogether(client: pg.PoolClient, units: Unit[]): Promise<Map<Unit, unknown>> {
  const outbox = createOutbox(client);
  const batch: Batch = { outbox, lookups: new Map(), writes: new Map() };
  const run = (unit: Unit): Promise<unknown> =>
    context.with(unit.trace, () => currentUnit.run({ batch, keys: unit.keys, asked: [] }, unit.work));
  const results = new Map<Unit, unknown>();

  try {
    outbox.hold([...BEGIN, lockAll(units)]);
    for (const wave of intoWaves(units)) {
      // All are waited for, so that none is still running when it is tried again.
      for (const [index, outcome] of (await Promise.allSettled(wave.map(run))).entries()) {
        if (outcome.status === "rejected") throw outcome.reason;
        results.set(wave[index] as Unit, outcome.value);
      }
      outbox.hold(takeWrites(batch));
    }
    await outbox.send({ name: "commit", text: "commit" });
    return results;
  } finally {
    outbox.close();
  }
}

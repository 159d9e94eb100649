import { type Context, context } from "@opentelemetry/api";
import type pg from "pg";
import { type Batch, currentUnit, takeWrites } from "./batch.ts";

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

// Every lock is taken up front and in one order, so batches on different instances wait but do not deadlock.
// The limits keep a stuck holder, ours or another's, from stopping everyone.
function begin(units: Unit[]): string {
  const locks = Int32Array.from(new Set(units.flatMap(({ keys }) => keys)), lockId).sort();
  return `begin isolation level read committed;
    set local lock_timeout = '2s';
    set local idle_in_transaction_session_timeout = '10s';
    select count(pg_advisory_xact_lock(${LOCK_SPACE}, id)) from unnest('{${locks.join(",")}}'::int[]) id`;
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
 * Statements are pipelined: only a unit that needs an answer waits for one.
 */
export async function commitTogether(client: pg.PoolClient, units: Unit[]): Promise<Map<Unit, unknown>> {
  const batch: Batch = { client, open: true, lookups: new Map(), writes: new Map() };
  const results = new Map<Unit, unknown>();
  const failures: unknown[] = [];
  const fail = (error: unknown): undefined => void failures.push(error);
  const run = async (unit: Unit): Promise<void> => {
    results.set(unit, await context.with(unit.trace, () => currentUnit.run({ batch, keys: unit.keys }, unit.work)));
  };

  try {
    client.query(begin(units)).catch(fail);
    for (const wave of intoWaves(units)) {
      await Promise.all(wave.map((unit) => run(unit).catch(fail)));
      if (failures.length > 0) break;
      for (const statement of takeWrites(batch)) client.query(statement).catch(fail);
    }
    if (failures.length === 0) {
      // After a failed write PostgreSQL answers COMMIT with a rollback, so it is safe to send without waiting.
      const answer = await client.query("commit").catch(fail);
      if (answer?.command === "COMMIT") return results;
    }
    // Those that follow the first only say that the transaction is aborted.
    throw failures.find((error) => Object(error).code !== "25P02") ?? new Error("The transaction was rolled back");
  } finally {
    batch.open = false;
  }
}

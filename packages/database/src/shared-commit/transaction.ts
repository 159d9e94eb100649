import { type Context, context } from "@opentelemetry/api";
import type pg from "pg";
import type { Statement } from "../connection.ts";
import { type Batch, currentUnit, sendTogether, takeWrites } from "./batch.ts";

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

// The time limits keep a stuck holder of a lock, ours or another's, from stopping everyone.
// Statements are prepared once, maybe while the tables are tiny, and a plan that scans them would not last.
const BEGIN = `begin isolation level read committed;
  set local lock_timeout = '2s';
  set local idle_in_transaction_session_timeout = '10s';
  set local plan_cache_mode = force_generic_plan;
  set local enable_seqscan = off;
  set local jit = off`;

// Every lock is taken up front and in one order, so batches wait for each other but do not deadlock.
function lockAll(units: Unit[]): Statement {
  const ids = new Int32Array(units.flatMap(({ keys }) => keys.map(lockId))).sort();
  return {
    name: "lock",
    text: `select count(pg_advisory_xact_lock(${LOCK_SPACE}, id)) from unnest($1::int[]) id`,
    values: [`{${ids.join(",")}}`],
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
 * Statements are pipelined: only a unit that needs an answer waits for one. `onSent` is called when all have left.
 */
export async function commitTogether(
  client: pg.PoolClient,
  units: Unit[],
  onSent: () => void,
): Promise<Map<Unit, unknown>> {
  const batch: Batch = { client, open: true, sent: Promise.resolve(), lookups: new Map(), writes: new Map() };
  const results = new Map<Unit, unknown>();
  const failures: unknown[] = [];
  const fail = (error: unknown): undefined => void failures.push(error);
  const run = async (unit: Unit): Promise<void> => {
    results.set(
      unit,
      await context.with(unit.trace, () => currentUnit.run({ batch, keys: unit.keys, asked: [] }, unit.work)),
    );
  };

  try {
    sendTogether(batch);
    client.query(BEGIN).catch(fail);
    client.query(lockAll(units)).catch(fail);
    for (const wave of intoWaves(units)) {
      await Promise.all(wave.map((unit) => run(unit).catch(fail)));
      if (failures.length > 0) break;
      sendTogether(batch);
      for (const statement of takeWrites(batch)) client.query(statement).catch(fail);
    }
    if (failures.length === 0) {
      // After a failed write PostgreSQL answers COMMIT with a rollback, so it is safe to send without waiting.
      const answer = client.query("commit").catch(fail);
      void batch.sent.then(onSent);
      if ((await answer)?.command === "COMMIT") return results;
    }
    // Those that follow the first only say that the transaction is aborted.
    throw failures.find((error) => Object(error).code !== "25P02") ?? new Error("The transaction was rolled back");
  } finally {
    batch.open = false;
  }
}

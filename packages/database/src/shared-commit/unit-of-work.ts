import { AsyncLocalStorage } from "node:async_hooks";
import { trace } from "@opentelemetry/api";
import { activeContext, meter, UnavailableError, withSpan } from "@rosterd/kernel";
import { sqlStateOf, TIMEOUT_MS } from "../connection.ts";
import type { Database } from "../database.ts";
import { currentUnit } from "./batch.ts";
import { keyedTablesOf } from "./keyed-rows.ts";
import { commitTogether } from "./transaction.ts";
import { createWaitingRoom, MAX_BATCH, type Waiting } from "./waiting-room.ts";

/** A failed batch is tried again in this many parts, so the largest is down to single units in two steps. */
const PARTS = 16;
const LONG_TIMEOUT_MS = 120_000;

/**
 * Runs `work` atomically, with nobody else on any instance working on the same keys, and resolves once it is committed.
 * `work` may run more than once, so it must touch nothing but the database. A nested call joins the outer one.
 * One that `isLong` shares no commit with ordinary units, and its commit goes on after its caller has been refused.
 */
export type UnitOfWork = <T>(keys: string[], work: () => Promise<T>, options?: { isLong?: boolean }) => Promise<T>;

const bulk = new AsyncLocalStorage<true>();

/** The units that `work` starts give way to those that a request is waiting for, and wait as long as that takes. */
export function inBulk<T>(work: () => Promise<T>): Promise<T> {
  return bulk.run(true, work);
}

/** A deadlock or a lock timeout may be one unit's doing, and a lost statement is prepared anew. */
function isWorthRetrying(error: unknown, units: Waiting[]): boolean {
  if (!(error instanceof UnavailableError)) return units.length > 1;
  return /^(26000|40|55P03)/.test(sqlStateOf(error.cause) ?? "") && (units.length > 1 || !units[0]?.part);
}

function rejectAll(units: Waiting[], error: unknown): void {
  for (const unit of units) unit.reject(error);
}

/** Units that arrive together share a commit. A lone one starts at once. */
export function createUnitOfWork(database: Database): UnitOfWork {
  const batchSize = meter().createHistogram("rosterd.commit.batch_size", {
    description: "Units of work per shared commit",
    advice: { explicitBucketBoundaries: [1, 2, 4, 8, 16, 32, 64, 128, MAX_BATCH] },
  });

  async function commit(units: Waiting[], onDecided: () => void): Promise<() => void> {
    const callers = new Set(units.map((unit) => trace.getSpanContext(unit.trace)));
    const links = [...callers].flatMap((caller) => (caller ? [{ context: caller }] : []));
    const timeoutMs = units[0]?.isLong ? LONG_TIMEOUT_MS : TIMEOUT_MS;
    try {
      const results = await withSpan(
        "database.commit",
        () =>
          database.withConnection(
            (client) => commitTogether(client, keyedTablesOf(database), units, onDecided),
            timeoutMs,
          ),
        { from: {}, links, attributes: { "db.system.name": "postgresql", "db.operation.batch.size": units.length } },
      );
      batchSize.record(units.length);
      return () => {
        for (const [index, unit] of units.entries()) unit.resolve(results[index]);
      };
    } catch (error) {
      return () => (isWorthRetrying(error, units) ? retryInParts(units) : rejectAll(units, error));
    }
  }

  function retryInParts(units: Waiting[]): void {
    const parts = Array.from({ length: PARTS }, () => ({}));
    for (const [index, unit] of units.entries()) unit.part = parts[Math.floor((index * PARTS) / units.length)];
    room.addFirst(units);
  }

  // One connection is left for reads and jobs, where there is more than one.
  const room = createWaitingRoom(Math.max(1, database.poolSize - 1), commit);

  return <T>(keys: string[], work: () => Promise<T>, { isLong = false } = {}): Promise<T> => {
    const outer = currentUnit.getStore();
    if (outer?.batch.isOpen) {
      const missing = keys.find((key) => !outer.keys.includes(key));
      return missing ? Promise.reject(new Error(`The outer unit of work does not hold ${missing}`)) : work();
    }
    return new Promise<T>((resolve, reject) => {
      const isBulk = bulk.getStore() ?? false;
      const giveUp = (): void => unit.reject(new UnavailableError("The database did not answer in time"));
      const timer = isBulk ? undefined : setTimeout(giveUp, TIMEOUT_MS);
      const answer = (settle: (outcome: never) => void) => (outcome: unknown) => {
        clearTimeout(timer);
        unit.isAnswered = true;
        settle(outcome as never);
      };
      const unit: Waiting = {
        keys,
        work,
        trace: activeContext(),
        since: performance.now(),
        isBulk,
        isLong,
        isAnswered: false,
        resolve: answer(resolve),
        reject: answer(reject),
      };
      room.add(unit);
    });
  };
}

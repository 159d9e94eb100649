import { setImmediate as setImmediateAsync } from "node:timers/promises";
import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { meter, UnavailableError, withSpan } from "@rosterd/kernel";
import { sqlStateOf, TIMEOUT_MS } from "../connection.ts";
import type { Database } from "../database.ts";
import { currentUnit } from "./batch.ts";
import { commitTogether, type Unit } from "./transaction.ts";

// A unit holds up to four advisory locks, and PostgreSQL's default lock table has room for about 6,400.
const MAX_BATCH = 250;
const MIN_SHARE = 16;

/**
 * Runs `work` atomically, with nobody else on any instance working on the same keys, and resolves once it is committed.
 * `work` may run more than once, so it must touch nothing but the database. A nested call joins the outer one.
 */
export type UnitOfWork = <T>(keys: string[], work: () => Promise<T>) => Promise<T>;

interface Waiting extends Unit {
  deadline: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A deadlock or a lock timeout may be one unit's doing. Any other unavailability is everyone's. */
function affectsAll(error: unknown): boolean {
  return error instanceof UnavailableError && !/^(40|55P03)/.test(sqlStateOf(error.cause) ?? "");
}

/** Units that arrive while a commit is in flight form the next batch. A lone one starts at once. */
export function createUnitOfWork(database: Database): UnitOfWork {
  const batchSize = meter().createHistogram("rosterd.commit.batch_size", {
    description: "Units of work per shared commit",
    advice: { explicitBucketBoundaries: [1, 2, 4, 8, 16, 32, 64, 128, MAX_BATCH] },
  });
  const queue: Waiting[] = [];
  /** Committed, and not yet told so. */
  const committed: [Waiting, unknown][] = [];
  let draining = false;

  function answer(): void {
    for (const [unit, result] of committed.splice(0)) unit.resolve(result);
  }

  async function commit(units: Waiting[], isRetry = false): Promise<void> {
    const callers = new Set(units.map((unit) => trace.getSpanContext(unit.trace)));
    const links = [...callers].flatMap((caller) => (caller ? [{ context: caller }] : []));
    try {
      const results = await withSpan(
        "database.commit",
        () => database.withConnection((client) => commitTogether(client, units)),
        { from: {}, links, attributes: { "db.system.name": "postgresql", "db.operation.batch.size": units.length } },
      );
      batchSize.record(units.length);
      for (const unit of units) committed.push([unit, results.get(unit)]);
    } catch (error) {
      const worthRetrying = !isRetry && !affectsAll(error) && (units.length > 1 || error instanceof UnavailableError);
      // Tried apart, and beside the next batch, so that only the guilty unit fails and it holds up nobody.
      for (const unit of units) worthRetrying ? void commit([unit], true).then(answer) : unit.reject(error);
    }
  }

  // A batch is answered once the next has sent its reads. The database then works while this process replies, where
  // otherwise each would wait for the other.
  async function drain(): Promise<void> {
    while (queue.length > 0) {
      const now = performance.now();
      // The two overlap best with equal shares of the work.
      const share = committed.length > 0 ? Math.max(MIN_SHARE, (queue.length + committed.length + 1) >> 1) : MAX_BATCH;
      const units = queue.splice(0, Math.min(share, MAX_BATCH)).filter(({ deadline }) => deadline > now);
      await Promise.all([units.length > 0 && commit(units), setImmediateAsync().then(answer)]);
      // Requests that were read along with the commit's answer get to join the next batch.
      await setImmediateAsync();
    }
    draining = false;
    answer();
  }

  return <T>(keys: string[], work: () => Promise<T>): Promise<T> => {
    const outer = currentUnit.getStore();
    if (outer?.batch.outbox.isOpen()) {
      const missing = keys.find((key) => !outer.keys.includes(key));
      return missing ? Promise.reject(new Error(`The outer unit of work does not hold ${missing}`)) : work();
    }
    return new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => reject(new UnavailableError("The database did not answer in time")), TIMEOUT_MS);
      queue.push({
        keys,
        work,
        trace: context.active(),
        deadline: performance.now() + TIMEOUT_MS,
        resolve(result) {
          clearTimeout(timer);
          resolve(result as T);
        },
        reject(error) {
          clearTimeout(timer);
          reject(error);
        },
      });
      // Not a delay: it lets the requests already read in this turn of the event loop join.
      if (!draining) setImmediate(() => context.with(ROOT_CONTEXT, drain));
      draining = true;
    });
  };
}

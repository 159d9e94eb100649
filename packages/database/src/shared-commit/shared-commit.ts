import { type Context, trace } from "@opentelemetry/api";
import { activeContext, meter, UnavailableError, withSpan } from "@rosterd/kernel";
import { sqlStateOf, TIMEOUT_MS } from "../connection.ts";
import type { Database } from "../database.ts";
import { type BatchTransaction, batchLimits, batchTransaction } from "./transaction.ts";
import { createWaitingRoom, MAX_BATCH, type Waiting } from "./waiting-room.ts";

/** A failed batch is tried again in this many parts, so the largest is down to single units in two steps. */
const PARTS = 16;
const ORDINARY = batchLimits(TIMEOUT_MS);
const LONG = batchLimits(120_000);

export interface Work {
  /** No other work on these keys runs at the same time, in any process. */
  keys: string[];
  /** It may take two minutes, so it runs apart from ordinary work, and goes on after its caller has been refused. */
  isLong?: boolean;
}

export interface Unit<W> {
  work: W;
  /** The trace of its caller. */
  trace: Context;
}

/** Commits a batch, and gives one result for each unit. It may be given a unit again, after a batch has failed. */
type CommitBatch<W> = (units: Unit<W>[], transaction: BatchTransaction) => Promise<unknown[]>;

/** Bulk work gives way to work that a request is waiting for, and waits as long as that takes. */
export type SharedCommit<W> = (work: W, options?: { isBulk?: boolean }) => Promise<unknown>;

/** A deadlock or a lock timeout may be one unit's doing, and a lost statement is prepared anew. */
function isWorthRetrying(error: unknown, units: Waiting[]): boolean {
  if (!(error instanceof UnavailableError)) return units.length > 1;
  return /^(26000|40|55P03)/.test(sqlStateOf(error.cause) ?? "") && (units.length > 1 || !units[0]?.part);
}

/** Work that arrives together shares a transaction. Work that arrives alone starts at once. */
export function createSharedCommit<W extends Work>(database: Database, commitBatch: CommitBatch<W>): SharedCommit<W> {
  const batchSize = meter().createHistogram("rosterd.commit.batch_size", {
    description: "Units of work per shared commit",
    advice: { explicitBucketBoundaries: [1, 2, 4, 8, 16, 32, 64, 128, MAX_BATCH] },
  });

  async function commit(units: Waiting[], onCommitSent: () => void): Promise<() => void> {
    const callers = new Set(units.map((unit) => trace.getSpanContext(unit.trace)));
    const links = [...callers].flatMap((caller) => (caller ? [{ context: caller }] : []));
    const limits = units[0]?.isLong ? LONG : ORDINARY;
    try {
      const results = await withSpan(
        "database.commit",
        () =>
          database.withConnection(
            (client) => commitBatch(units as Unit<W>[], batchTransaction(client, limits, onCommitSent)),
            limits.timeoutMs,
            // It either commits nothing, or inserts rows that a repeat finds taken.
            { canRepeatFirstRoundTrip: true },
          ),
        { from: {}, links, attributes: { "db.system.name": "postgresql", "db.operation.batch.size": units.length } },
      );
      batchSize.record(units.length);
      return () => {
        for (const [index, unit] of units.entries()) unit.resolve(results[index]);
      };
    } catch (error) {
      return () => {
        if (isWorthRetrying(error, units)) retryInParts(units);
        else for (const unit of units) unit.reject(error);
      };
    }
  }

  function retryInParts(units: Waiting[]): void {
    const parts = Array.from({ length: PARTS }, () => ({}));
    for (const [index, unit] of units.entries()) unit.part = parts[Math.floor((index * PARTS) / units.length)];
    room.addFirst(units);
  }

  // One connection is left for reads and jobs, where there is more than one.
  const room = createWaitingRoom(Math.max(1, database.poolSize - 1), commit);

  return (work, { isBulk = false } = {}) =>
    new Promise((resolve, reject) => {
      const giveUp = (): void => unit.reject(new UnavailableError("The database did not answer in time"));
      const timer = isBulk ? undefined : setTimeout(giveUp, TIMEOUT_MS);
      const answer = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
        clearTimeout(timer);
        unit.isAnswered = true;
        settle(outcome);
      };
      const unit: Waiting = {
        keys: work.keys,
        work,
        trace: activeContext(),
        since: performance.now(),
        isBulk,
        isLong: work.isLong ?? false,
        isAnswered: false,
        resolve: answer(resolve),
        reject: answer(reject),
      };
      room.add(unit);
    });
}

import { AsyncLocalStorage } from "node:async_hooks";
import type { Statement } from "../connection.ts";

type Write<Row> = (rows: Row[]) => Statement;
type Run = <Row>(statement: Statement) => Promise<Row[]>;

/** One open transaction, as its units of work see it. */
export interface Batch {
  isOpen: boolean;
  /** By key: what the batch read, with its units' saves laid over it. */
  rows: Map<string, object>;
  /** The keys saved and not yet written, each with whether its row was there before. */
  saved: Map<string, boolean>;
  writes: Map<Write<never>, unknown[]>;
  afterCommit: Set<() => void>;
  /** Sends what is waiting to be written, and then this. */
  run: Run;
}

export interface RunningUnit {
  batch: Batch;
  keys: string[];
}

export const currentUnit = new AsyncLocalStorage<RunningUnit>();

export function runningUnit(): RunningUnit {
  const unit = currentUnit.getStore();
  if (!unit?.batch.isOpen) throw new Error("This call must run inside a unit of work");
  return unit;
}

/**
 * Queues a row for one set-based statement, which leaves with the commit, after the saved rows. Such statements go in
 * the order of their first rows, unless one `isFirst`.
 */
export function batchedWrite<Row>(write: Write<Row>, { isFirst = false } = {}): (row: Row) => void {
  return (row) => {
    const { batch } = runningUnit();
    const rows = batch.writes.get(write);
    if (rows) rows.push(row);
    else if (isFirst) batch.writes = new Map([[write, [row]], ...batch.writes]);
    else batch.writes.set(write, [row]);
  };
}

/** A query inside a unit of work, which sees the writes so far. Each call costs the whole batch a round trip. */
export function batchedCall<Input, Result>(
  lookup: (inputs: Input[], run: Run) => Promise<Result[]>,
): (input: Input) => Promise<Result> {
  return async (input) => (await lookup([input], runningUnit().batch.run))[0] as Result;
}

/** Calls the listener once the batch is committed, and once only, however many units give it. */
export function afterCommit(listener: () => void): void {
  runningUnit().batch.afterCommit.add(listener);
}

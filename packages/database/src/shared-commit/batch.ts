import { AsyncLocalStorage } from "node:async_hooks";
import { rowsOf, type Statement } from "../connection.ts";
import type { Outbox } from "./outbox.ts";

/** Runs one statement for all the inputs, and returns one result for each, in their order. */
type Lookup<Input, Result> = (inputs: Input[], run: <Row>(statement: Statement) => Promise<Row[]>) => Promise<Result[]>;
type Write<Row> = (rows: Row[]) => Statement;

interface Calls {
  inputs: unknown[];
  waiting: { resolve(result: unknown): void; reject(error: unknown): void }[];
}

/** One open transaction, and what its units of work have asked of it and not yet got. */
export interface Batch {
  outbox: Outbox;
  lookups: Map<Lookup<never, unknown>, Calls>;
  writes: Map<Write<never>, unknown[]>;
}

interface RunningUnit {
  batch: Batch;
  keys: string[];
  /** What it has asked so far. Its writes come later, so asking again would give the same answer. */
  asked: { lookup: unknown; input: unknown; result: Promise<unknown> }[];
}

export const currentUnit = new AsyncLocalStorage<RunningUnit>();

function runningUnit(): RunningUnit {
  const unit = currentUnit.getStore();
  if (!unit?.batch.outbox.isOpen()) throw new Error("This call must run inside a unit of work");
  return unit;
}

async function dispatch(batch: Batch, lookup: Lookup<never, unknown>, { inputs, waiting }: Calls): Promise<void> {
  batch.lookups.delete(lookup);
  try {
    const results = await lookup(inputs as never[], async (statement) => rowsOf(await batch.outbox.send(statement)));
    for (const [index, caller] of waiting.entries()) caller.resolve(results[index]);
  } catch (error) {
    for (const caller of waiting) caller.reject(error);
  }
}

function ask(batch: Batch, lookup: Lookup<never, unknown>, input: unknown): Promise<unknown> {
  const calls = batch.lookups.get(lookup) ?? { inputs: [], waiting: [] };
  if (calls.inputs.push(input) === 1) {
    batch.lookups.set(lookup, calls);
    // A tick runs after all pending promise callbacks, so every unit has got as far as it can by then.
    process.nextTick(dispatch, batch, lookup, calls);
  }
  return new Promise((resolve, reject) => calls.waiting.push({ resolve, reject }));
}

/**
 * Turns a set-based statement into a function of one input. Calls made together in a batch share the statement,
 * and a unit that asks twice for the same id gets its first answer.
 */
export function batchedCall<Input, Result>(lookup: Lookup<Input, Result>): (input: Input) => Promise<Result> {
  return (input) => {
    const { batch, asked } = runningUnit();
    const isId = typeof input === "string";
    const earlier = isId ? asked.find((call) => call.lookup === lookup && call.input === input) : undefined;
    const result = earlier?.result ?? ask(batch, lookup, input);
    if (isId && !earlier) asked.push({ lookup, input, result });
    return result as Promise<Result>;
  };
}

/** Queues a row for a set-based statement that is sent after the unit returns. The unit's own reads do not see it. */
export function batchedWrite<Row>(write: Write<Row>): (row: Row) => void {
  return (row) => {
    const { writes } = runningUnit().batch;
    const rows = writes.get(write);
    if (rows) rows.push(row);
    else writes.set(write, [row]);
  };
}

export function takeWrites({ writes }: Batch): Statement[] {
  const statements = [...writes].map(([write, rows]) => write(rows as never[]));
  writes.clear();
  return statements;
}

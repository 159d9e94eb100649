import { AsyncLocalStorage } from "node:async_hooks";
import type pg from "pg";
import { execute, type Statement } from "../connection.ts";

/** Runs one statement for all the inputs, and returns one result for each, in their order. */
type Lookup<Input, Result> = (inputs: Input[], run: <Row>(statement: Statement) => Promise<Row[]>) => Promise<Result[]>;
type Write<Row> = (rows: Row[]) => Statement;

interface Calls {
  inputs: unknown[];
  waiting: { resolve(result: unknown): void; reject(error: unknown): void }[];
}

/** One open transaction, and what its units of work have asked of it and not yet got. */
export interface Batch {
  client: pg.PoolClient;
  open: boolean;
  lookups: Map<Lookup<never, unknown>, Calls>;
  writes: Map<Write<never>, unknown[]>;
}

export const currentUnit = new AsyncLocalStorage<{ batch: Batch; keys: string[] }>();

/** The transaction of the unit of work that the caller runs in. */
export function currentBatch(): Batch {
  const batch = currentUnit.getStore()?.batch;
  if (!batch?.open) throw new Error("This call must run inside a unit of work");
  return batch;
}

async function dispatch(batch: Batch, lookup: Lookup<never, unknown>, { inputs, waiting }: Calls): Promise<void> {
  batch.lookups.delete(lookup);
  try {
    if (!batch.open) throw new Error("The transaction has ended");
    const results = await lookup(inputs as never[], (statement) => execute(batch.client, statement));
    for (const [index, caller] of waiting.entries()) caller.resolve(results[index]);
  } catch (error) {
    for (const caller of waiting) caller.reject(error);
  }
}

/** Turns a set-based statement into a function of one input. Calls made together in a batch share the statement. */
export function batchedCall<Input, Result>(lookup: Lookup<Input, Result>): (input: Input) => Promise<Result> {
  return (input) =>
    new Promise((resolve, reject) => {
      const batch = currentBatch();
      let calls = batch.lookups.get(lookup);
      if (!calls) {
        calls = { inputs: [], waiting: [] };
        batch.lookups.set(lookup, calls);
        // A tick runs after all pending promise callbacks, so every unit has got as far as it can by then.
        process.nextTick(dispatch, batch, lookup, calls);
      }
      calls.inputs.push(input);
      calls.waiting.push({ resolve, reject });
    });
}

/** Queues a row for a set-based statement that is sent after the unit returns. The unit's own reads do not see it. */
export function batchedWrite<Row>(write: Write<Row>): (row: Row) => void {
  return (row) => {
    const { writes } = currentBatch();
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

import { type Context, keyOf, type LoadedRows, type Outcome, type Step } from "./decision.ts";

export interface WrittenRow<Row> {
  row: Row;
  /** The row as the batch loaded it. Undefined for a new row. */
  stored: Row | undefined;
  /** Every write of this row in the batch moved only its versions. */
  isUnchanged: boolean;
}

export interface BatchDecision {
  /** One for each step. */
  outcomes: Outcome<unknown>[];
  /** By the name of the table: each row once, as the last step has left it. */
  rows: Map<string, WrittenRow<object>[]>;
  writtenKeys: { has(key: string): boolean };
}

/** Lets the steps decide in order, each against the rows as the steps before it have left them. `loaded` is by key. */
export function decideBatch(steps: Step<unknown>[], loaded: Map<string, object>, context: Context): BatchDecision {
  const written = new Map<string, WrittenRow<object>>();
  const rows: BatchDecision["rows"] = new Map();

  const outcomes = steps.map((step) => {
    const heldKey = (table: string, id: string): string => {
      const key = keyOf(table, id);
      if (!step.keys.includes(key)) throw new Error(`The step does not hold ${key}`);
      return key;
    };
    const current = (table: string, id: string): object | undefined => {
      const key = heldKey(table, id);
      return written.get(key)?.row ?? loaded.get(key);
    };
    const outcome = step.decide(current as LoadedRows, context);

    for (const { table, id, row, isUnchanged = false } of outcome.rows) {
      const key = id === undefined ? undefined : heldKey(table, id);
      const earlier = key === undefined ? undefined : written.get(key);
      if (earlier) {
        earlier.row = row;
        earlier.isUnchanged &&= isUnchanged;
        continue;
      }
      const write = { row, stored: key === undefined ? undefined : loaded.get(key), isUnchanged };
      if (key !== undefined) written.set(key, write);
      if (!rows.has(table)) rows.set(table, []);
      rows.get(table)?.push(write);
    }
    return outcome;
  });
  return { outcomes, rows, writtenKeys: written };
}

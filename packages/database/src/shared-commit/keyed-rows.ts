import type { Statement } from "../connection.ts";
import type { Database } from "../database.ts";
import { type Batch, runningUnit } from "./batch.ts";

/** A table whose rows are named by keys: "user:user_1" is the row with the id "user_1", of the kind "user". */
export interface KeyedTable<Row, Saved extends Row = Row> {
  kind: string;
  idOf(row: Row): string;
  read(ids: string[]): Statement;
  write(added: Saved[], changed: Saved[]): Statement[];
}

export interface KeyedRows<Row, Saved> {
  /** The row as the units before this one have left it. It costs no round trip. */
  load(id: string): Promise<Row | undefined>;
  save(row: Saved): void;
}

const tablesByDatabase = new WeakMap<Database, KeyedTable<object>[]>();

export const keyedTablesOf = (database: Database): KeyedTable<object>[] => tablesByDatabase.get(database) ?? [];

/** From here on, a batch reads the rows that its keys name as it locks them, and writes each saved one once. */
export function keyedRows<Row extends object, Saved extends Row = Row>(
  database: Database,
  table: KeyedTable<Row, Saved>,
): KeyedRows<Row, Saved> {
  const others = keyedTablesOf(database).filter(({ kind }) => kind !== table.kind);
  tablesByDatabase.set(database, [...others, table]);

  function holding(id: string): [Batch, string] {
    const { batch, keys } = runningUnit();
    const key = `${table.kind}:${id}`;
    if (!keys.includes(key)) throw new Error(`The unit of work does not hold ${key}`);
    return [batch, key];
  }

  return {
    async load(id) {
      const [{ rows }, key] = holding(id);
      return rows.get(key) as Row | undefined;
    },
    save(row) {
      const [{ rows, saved }, key] = holding(table.idOf(row));
      if (!saved.has(key)) saved.set(key, rows.has(key));
      rows.set(key, row);
    },
  };
}

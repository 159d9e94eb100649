import type pg from "pg";
// @ts-expect-error The driver exports its mapping of parameters without types.
import utils from "pg/lib/utils.js";
import type { Statement } from "./connection.ts";
import { ISOLATION } from "./pinned-settings.ts";
import { types } from "./values.ts";

type Row = Record<string, unknown>;

interface Prepared {
  text: string;
  uses: number;
  shape: Shape;
}

interface Shape {
  fields: { name: string; parse(value: string): unknown }[];
  /** Each row starts as a copy. V8 would turn an object that gets its many fields one by one into a slow dictionary. */
  nulls: Row;
}

const NO_ROWS: Shape = { fields: [], nulls: {} };

interface Step extends Omit<Prepared, "uses"> {
  name: string;
  parameters: (string | Buffer | null)[];
  isNew: boolean;
  rows: Row[];
}

// A plan made for a tiny table may read all of it, and PostgreSQL keeps a plan until the next ANALYZE, however fast
// the table grows. A new one goes by the table's present size.
const MAX_USES = 64;

/** Only a connection that is known to have a session to itself is in here. */
const preparedOn = new WeakMap<pg.ClientBase, Map<string, Prepared>>();

export const COMMIT: Statement = { name: "commit", text: "commit" };
const BEGIN: Statement = { name: "begin", text: `begin ${ISOLATION}` };

/** PostgreSQL greets a client with its process id. A pooler, which has many processes behind it, makes one up. */
export function hasOwnSession(client: pg.ClientBase): boolean {
  return preparedOn.has(client);
}

/** Opens a transaction with the settings from `pinSettings`, and runs the statements in the same round trip. */
export async function beginWith(client: pg.ClientBase, settings: Statement, statements: Statement[]): Promise<Row[][]> {
  const [, pinned, ...results] = await roundTrip(client, [BEGIN, settings, ...statements]);
  // The embedded database greets with none.
  const greetedAs: unknown = Reflect.get(client, "processID");
  if (greetedAs !== null && greetedAs !== pinned?.[0]?.pid) preparedOn.delete(client);
  else if (!preparedOn.has(client)) preparedOn.set(client, new Map());
  return results;
}

/**
 * Runs the statements in order, and stops at the first that fails. They leave in one write and end in one Sync, so
 * PostgreSQL answers in one write too. A named one stays prepared and described, but never behind a pooler.
 * The driver's own queries would each be described and answered apart, so this is a custom query, as pg-cursor is.
 */
export function roundTrip(client: pg.ClientBase, statements: Statement[]): Promise<Row[][]> {
  const prepared = preparedOn.get(client);

  return new Promise((resolve, reject) => {
    // Values are mapped first, since one that throws must not leave half of the messages on the wire.
    const steps = statements.map(({ name: given, text, values = [] }): Step => {
      // A host that lends its pool has names of its own.
      const name = given ? `rosterd ${given}` : "";
      const known = prepared?.get(name);
      const shape = known?.text === text && known.uses++ < MAX_USES ? known.shape : undefined;
      const parameters = values.map((value) => utils.prepareValue(value));
      return { name: prepared ? name : "", text, parameters, isNew: !shape, shape: shape ?? NO_ROWS, rows: [] };
    });
    let answered = 0;
    let unreadable: Error | undefined;
    const current = (): Step => steps[answered] as Step;

    const query = {
      submit(connection: pg.Connection): void {
        // The embedded database has no socket to cork.
        connection.stream.cork?.();
        for (const { name, text, parameters, isNew } of steps) {
          // A failed round trip may have prepared it or not. Closing a statement that does not exist is no error.
          if (isNew && name) connection.close({ type: "S", name }, true);
          if (isNew) connection.parse({ name, text, types: [] }, true);
          connection.bind({ statement: name, values: parameters }, true);
          if (isNew) connection.describe({ type: "P" }, true);
          connection.execute(null, true);
        }
        connection.sync();
        connection.stream.uncork?.();
      },
      handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
        current().shape = {
          fields: fields.map(({ name, dataTypeID }) => ({ name, parse: types.getTypeParser(dataTypeID) })),
          nulls: Object.fromEntries(fields.map(({ name }) => [name, null])),
        };
      },
      handleDataRow({ fields: values }: { fields: (string | null)[] }): void {
        const { shape, rows } = current();
        const row = { ...shape.nulls };
        try {
          for (const [index, { name, parse }] of shape.fields.entries()) {
            const value = values[index];
            if (typeof value === "string") row[name] = parse(value);
          }
        } catch (error) {
          unreadable ??= error as Error;
        }
        rows.push(row);
      },
      handleCommandComplete: (): void => void answered++,
      handleEmptyQuery: (): void => void answered++,
      handleError: (error: Error): void => query.callback(error),
      handleReadyForQuery: (): void => query.callback(unreadable),
      // Under this name, since the driver wraps it to end the timer of a query_timeout.
      callback(error?: Error): void {
        // After a failure all are prepared anew, in case a change of their tables, or their loss, caused it.
        if (error) prepared?.clear();
        else
          for (const { name, text, shape, isNew } of steps)
            if (isNew && name) prepared?.set(name, { text, shape, uses: 1 });
        error ? reject(error) : resolve(steps.map(({ rows }) => rows));
      },
    };
    client.query(query);
  });
}

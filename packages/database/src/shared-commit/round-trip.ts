import type pg from "pg";
// @ts-expect-error The driver exports its mapping of parameters without types.
import utils from "pg/lib/utils.js";
import type { Result, Statement } from "../connection.ts";

interface Prepared {
  text: string;
  uses: number;
  fields: (pg.FieldDef & { parse(value: string): unknown })[];
}

interface Step extends Result, Pick<Prepared, "text"> {
  name: string;
  parameters: (string | Buffer | null)[];
  isNew: boolean;
  fields: Prepared["fields"];
}

// A plan made for a tiny table may read all of it, and PostgreSQL keeps a plan until the next ANALYZE, however fast
// the table grows. A new one goes by the table's present size.
const MAX_USES = 64;

const preparedOn = new WeakMap<pg.ClientBase, Map<string, Prepared>>();

/**
 * Runs the statements in order, and stops at the first that fails. They leave in one write and end in one Sync, so
 * PostgreSQL answers in one write too. A named one stays prepared and described on its connection.
 * The driver's own queries would each be described and answered apart, so this is a custom query, as pg-cursor is.
 */
export function roundTrip(client: pg.ClientBase, statements: Statement[]): Promise<Result[]> {
  const prepared = preparedOn.get(client) ?? new Map<string, Prepared>();
  preparedOn.set(client, prepared);

  return new Promise((resolve, reject) => {
    // Values are mapped first, since one that throws must not leave half of the messages on the wire.
    const steps = statements.map(({ name = "", text, values = [] }): Step => {
      const known = prepared.get(name);
      const fields = known?.text === text && known.uses++ < MAX_USES ? known.fields : undefined;
      const parameters = values.map((value) => utils.prepareValue(value));
      return { name, text, parameters, isNew: !fields, fields: fields ?? [], rows: [] };
    });
    let answered = 0;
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
        current().fields = fields.map((field) => ({ ...field, parse: client.getTypeParser(field.dataTypeID) }));
      },
      handleDataRow({ fields: values }: { fields: (string | null)[] }): void {
        const { fields, rows } = current();
        const row: Record<string, unknown> = {};
        for (const [index, { name, parse }] of fields.entries()) {
          const value = values[index];
          row[name] = typeof value === "string" ? parse(value) : null;
        }
        rows.push(row);
      },
      handleCommandComplete: (): void => void answered++,
      handleEmptyQuery: (): void => void answered++,
      handleError: (error: Error): void => query.callback(error),
      handleReadyForQuery: (): void => query.callback(),
      // Under this name, since the driver wraps it to end the timer of a query_timeout.
      callback(error?: Error): void {
        for (const { name, text, fields, isNew } of steps) {
          // After a failure they are prepared anew, in case a change of their tables caused it.
          if (error) prepared.delete(name);
          else if (isNew && name) prepared.set(name, { text, fields, uses: 1 });
        }
        error ? reject(error) : resolve(steps);
      },
    };
    client.query(query);
  });
}

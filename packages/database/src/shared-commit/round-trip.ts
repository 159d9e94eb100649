import pg from "pg";
// @ts-expect-error The driver exports its mapping of parameters without types.
import utils from "pg/lib/utils.js";
import type { Statement } from "../connection.ts";

const preparedOn = new WeakMap<pg.ClientBase, Map<string, string>>();

/**
 * Runs the statements in order, and stops at the first that fails. They leave in one write and end in one Sync, so
 * PostgreSQL answers in one write too. The driver's own pipelining would have it answer each apart.
 */
export function roundTrip(client: pg.ClientBase, statements: Statement[]): Promise<pg.QueryResult[]> {
  const prepared = preparedOn.get(client) ?? new Map<string, string>();
  preparedOn.set(client, prepared);

  return new Promise((resolve, reject) => {
    // Mapped first, since a value that throws must not leave half of the messages on the wire.
    const parameters = statements.map(({ values = [] }) => values.map((value) => utils.prepareValue(value)));
    const query = new pg.Query("", (error, results) => {
      if (error) return reject(error);
      for (const { name, text } of statements) if (name) prepared.set(name, text);
      resolve([results].flat());
    });
    query.submit = (connection) => {
      // The embedded database has no socket to cork.
      connection.stream.cork?.();
      for (const [index, { name = "", text }] of statements.entries()) {
        if (prepared.get(name) !== text) {
          // A failed round trip may have prepared it or not. Closing a statement that does not exist is no error.
          if (name) connection.close({ type: "S", name }, true);
          prepared.delete(name);
          connection.parse({ name, text, types: [] }, true);
        }
        connection.bind({ statement: name, values: parameters[index] }, true);
        connection.describe({ type: "P" }, true);
        connection.execute(null, true);
      }
      connection.sync();
      connection.stream.uncork?.();
    };
    client.query(query);
  });
}

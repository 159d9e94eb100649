import type pg from "pg";
import { type Queryable, type Statement, sqlStateOf } from "./connection.ts";
import { ISOLATION, pinSettings } from "./pinned-settings.ts";
import { beginWith, COMMIT } from "./round-trip.ts";
import { types } from "./values.ts";

export interface Transaction extends Queryable {
  afterCommit(listener: () => void): void;
}

const SETTINGS: Statement = { name: "settings", text: pinSettings() };
const READ_ONLY_SETTINGS: Statement = { text: pinSettings({ transaction_read_only: "on" }) };
const CANNOT_RUN_IN_A_TRANSACTION = "25001";

/** Without values the text may hold several statements. Each gives its own rows. */
async function send<Row>(client: pg.ClientBase, text: string, values?: unknown[]): Promise<Row[][]> {
  return [await client.query({ text, values, types })].flat().map(({ rows }) => rows);
}

export function looksLikeRead(text: string): boolean {
  return /^\s*(select|with)\b/i.test(text) && !/\b(insert|update|delete|merge|share)\b/i.test(text);
}

/** One round trip, in a transaction of its own. */
export async function queryAlone<Row>(
  client: pg.ClientBase,
  statement: Statement,
  { isReadOnly = false } = {},
): Promise<Row[]> {
  const { text, values } = statement;
  const settings = isReadOnly ? READ_ONLY_SETTINGS : SETTINGS;
  if (values?.length) return (await beginWith(client, settings, [statement, COMMIT]))[0] as Row[];
  try {
    // Statements in one message are one transaction.
    return (await send<Row>(client, `set local transaction ${ISOLATION}; ${settings.text}; ${text}`)).slice(2).flat();
  } catch (error) {
    // VACUUM, or CREATE INDEX CONCURRENTLY.
    if (sqlStateOf(error) === CANNOT_RUN_IN_A_TRANSACTION) return (await send<Row>(client, text)).flat();
    throw error;
  }
}

export async function inTransaction<T>(
  client: pg.ClientBase,
  work: (tx: Transaction) => Promise<T>,
  timeoutMs?: number,
): Promise<T> {
  const listeners: (() => void)[] = [];
  let begun: Promise<unknown> | undefined;
  const result = await work({
    afterCommit: (listener) => void listeners.push(listener),
    async query<Row>(text: string, values?: unknown[]) {
      // The caller may choose another isolation level, which PostgreSQL takes only before the first select.
      const own = /^\s*set\s+transaction[\w\s,]+/i.exec(text)?.[0] ?? "";
      begun ??= client.query(`begin ${ISOLATION}; ${own}; ${pinSettings({}, timeoutMs)}`);
      await begun;
      return (await send<Row>(client, text, values)).flat();
    },
  });
  // If `work` swallowed a failed statement, PostgreSQL answers COMMIT with a rollback and no error.
  if (begun && (await client.query("commit")).command !== "COMMIT") throw new Error("The transaction was rolled back");
  for (const listener of listeners) listener();
  return result;
}

import type pg from "pg";
import type { Statement } from "../connection.ts";
import { roundTrip } from "./round-trip.ts";

/** The statements of one transaction, in as few round trips as their order allows. */
export interface Outbox {
  /** Nobody waits for these, so they leave with the next statement that is sent. */
  hold(statements: Statement[]): void;
  /** Those sent in one tick share a round trip. Once one has failed, all later ones fail with its error, unsent. */
  send(statement: Statement, onSent?: () => void): Promise<pg.QueryResult>;
  close(): void;
  isOpen(): boolean;
}

export function createOutbox(client: pg.ClientBase): Outbox {
  let held: Statement[] = [];
  let last: Promise<unknown> = Promise.resolve();
  let next: { left: Promise<unknown>; results: Promise<pg.QueryResult[]> } | undefined;
  let open = true;

  function schedule(): NonNullable<typeof next> {
    const left = last.then(() => new Promise((resolve) => process.nextTick(resolve)));
    const results = left.then(() => {
      if (!open) throw new Error("The transaction has ended");
      const statements = held;
      held = [];
      next = undefined;
      return roundTrip(client, statements);
    });
    last = results;
    return { left, results };
  }

  return {
    hold: (statements) => void held.push(...statements),
    async send(statement, onSent) {
      const index = held.push(statement) - 1;
      next ??= schedule();
      if (onSent) next.left.then(onSent, () => {});
      return (await next.results)[index] as pg.QueryResult;
    },
    close() {
      open = false;
    },
    isOpen: () => open,
  };
}

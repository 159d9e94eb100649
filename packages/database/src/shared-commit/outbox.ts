import type pg from "pg";
import type { Result, Statement } from "../connection.ts";
import { roundTrip } from "./round-trip.ts";

/** The statements of one transaction, in as few round trips as their order allows. */
export interface Outbox {
  /** Nobody waits for these, so they leave with the next statement that is sent. */
  hold(statements: Statement[]): void;
  /** Those sent in one tick share a round trip. Once one has failed, all later ones fail with its error, unsent. */
  send(statement: Statement): Promise<Result>;
  close(): void;
  isOpen(): boolean;
}

export function createOutbox(client: pg.ClientBase): Outbox {
  const held: Statement[] = [];
  let last: Promise<Result[]> = Promise.resolve([]);
  let isScheduled = false;
  let open = true;

  async function flush(): Promise<Result[]> {
    await new Promise((resolve) => process.nextTick(resolve));
    if (!open) throw new Error("The transaction has ended");
    isScheduled = false;
    return roundTrip(client, held.splice(0));
  }

  return {
    hold: (statements) => void held.push(...statements),
    async send(statement) {
      const index = held.push(statement) - 1;
      if (!isScheduled) last = last.then(flush);
      isScheduled = true;
      return (await last)[index] as Result;
    },
    close() {
      open = false;
    },
    isOpen: () => open,
  };
}

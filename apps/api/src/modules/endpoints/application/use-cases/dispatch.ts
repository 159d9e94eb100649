import type { FeedReader } from "#shared/application/feed.ts";
import type { OutboxStore, Send, Sendable } from "../ports/outbox-store.port.ts";
import type { AdvanceOutbox, Outbox } from "./advance-outbox.ts";

/** How long a round waits for an answer before it looks for new work. */
const ROUND_MS = 200;

/** Sends until nothing is due. Only one may run at a time, across all instances. */
export type Dispatch = (signal: AbortSignal) => Promise<void>;

interface Dependencies {
  store: OutboxStore;
  feed: FeedReader;
  advance: AdvanceOutbox;
  send: Send;
}

/** No round waits for a request, so a slow endpoint delays no other. Its statements go one by one, to spare the pool. */
export function createDispatchUseCase({ store, feed, advance, send }: Dependencies): Dispatch {
  return async (stopping) => {
    const outboxes = new Map<string, Outbox>();
    const ended = new AbortController();
    const signal = AbortSignal.any([stopping, ended.signal]);
    let wake = (): void => {};

    async function serve(endpoint: Sendable): Promise<void> {
      const outbox: Outbox = outboxes.get(endpoint.id) ?? { sending: new Map(), answered: [] };
      outboxes.set(endpoint.id, outbox);
      const messages = await advance(endpoint, outbox);
      for (const [index, item] of (signal.aborted ? [] : await feed.complete(messages)).entries()) {
        const message = messages[index] as (typeof messages)[number];
        outbox.sending.set(message.subjectId, message);
        void send(endpoint, item, signal).then((answer) => {
          // A request that was cut short from this side is no failure, and goes again.
          if (!(signal.aborted && answer.error)) outbox.answered.push({ message, answer, revision: endpoint.revision });
          wake();
        });
      }
    }

    /** Tells whether there was anything to do. */
    async function round(): Promise<boolean> {
      const busy = (await store.listSendable()).filter(({ id, isDue }) => isDue || outboxes.get(id)?.sending.size);
      for (const id of outboxes.keys()) if (!busy.some((endpoint) => endpoint.id === id)) outboxes.delete(id);
      for (const endpoint of busy) await serve(endpoint);
      return busy.length > 0;
    }

    function pause(): Promise<void> {
      const all = [...outboxes.values()];
      if (all.some(({ answered }) => answered.length > 0) || all.every(({ sending }) => sending.size === 0))
        return Promise.resolve();
      let timer: NodeJS.Timeout;
      return new Promise<void>((resolve) => {
        wake = resolve;
        timer = setTimeout(resolve, ROUND_MS);
      }).finally(() => clearTimeout(timer));
    }

    try {
      // After the signal, one more round saves the answers that have come.
      for (let isLast = false; (await round()) && !isLast; isLast = signal.aborted) await pause();
    } finally {
      ended.abort();
    }
  };
}

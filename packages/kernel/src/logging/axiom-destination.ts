import { once } from "node:events";
import { createBufferedDestination, createDropReporter } from "./buffered-destination.ts";
import type { Destination } from "./logger.ts";

// The transport starts a request of its own at 1,000 lines, and only reports its failure as a whole.
const LINES_PER_REQUEST = 999;

export async function createAxiomDestination(axiom: {
  dataset: string;
  token: string;
  url: string | undefined;
}): Promise<Destination> {
  const { default: createTransport } = await import("@axiomhq/pino");
  const onDrop = createDropReporter("axiom");

  // A long-lived transport delivers only when it ends, and queues without bound while Axiom is down.
  // So each request gets a transport of its own, and the backlog stays on our side.
  async function deliver(lines: string[]): Promise<void> {
    const transport = await createTransport({ ...axiom, onError: (error) => onDrop(lines.length, error) });
    const closed = once(transport, "close");
    transport.end(lines.join(""));
    await closed;
  }

  return createBufferedDestination({
    name: "axiom",
    delayMs: 500,
    onDrop,
    async send(lines) {
      for (let start = 0; start < lines.length; start += LINES_PER_REQUEST) {
        await deliver(lines.slice(start, start + LINES_PER_REQUEST));
      }
    },
  });
}

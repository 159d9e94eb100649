import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createBufferedDestination, createDropReporter } from "./buffered-destination.ts";
import type { Destination } from "./logger.ts";

// The transport starts a request of its own at 1,000 lines, and only reports its failure as a whole.
const LINES_PER_REQUEST = 999;
const MAX_TRIES = 5;
const WAIT_MS = { least: 1000, most: 3_600_000 };

/** An edge deployment takes lines at /v1/ingest/<dataset>, and not where the central API does. */
export function edgeUrlOf(url: string | undefined, dataset: string): string | undefined {
  if (url?.endsWith("/v1/ingest")) return `${url}/${dataset}`;
  return url && /(^|\.)edge\./.test(new URL(url).hostname) ? url : undefined;
}

/** Each of Axiom's limits says when it is reset, in seconds since 1970, even while it is not the one that was hit. */
function waitAskedBy(headers: Headers): number {
  const after = headers.get("retry-after") ?? "";
  const limits = ["ratelimit", "ingestlimit"].filter((limit) => !(Number(headers.get(`x-${limit}-remaining`)) > 0));
  const times = [
    /^\d+$/.test(after) ? Date.now() + Number(after) * 1000 : Date.parse(after),
    ...limits.map((limit) => Number(headers.get(`x-${limit}-reset`)) * 1000),
  ];
  return Math.min(Math.max(WAIT_MS.least, ...times.map((time) => time - Date.now() || 0)), WAIT_MS.most);
}

export async function createAxiomDestination(axiom: {
  dataset: string;
  token: string;
  url: string | undefined;
}): Promise<Destination> {
  const { default: createTransport } = await import("@axiomhq/pino");
  const onDrop = createDropReporter("axiom");
  const closed = new AbortController();
  let edgeUrl = edgeUrlOf(axiom.url, axiom.dataset);

  // A long-lived transport delivers only when it ends, and queues without bound while Axiom is down.
  // So each request gets a transport of its own, and the backlog stays on our side. It keeps the reply to itself.
  async function post(lines: string[]): Promise<{ reply?: Response; error?: Error }> {
    const outcome: { reply?: Response; error?: Error } = {};
    const transport = await createTransport({
      ...axiom,
      edgeUrl,
      onError: (error) => Object.assign(outcome, { error }),
      async fetch(...request: Parameters<typeof fetch>) {
        const reply = await fetch(...request);
        outcome.reply = reply.clone();
        return reply;
      },
    });
    const ended = once(transport, "close");
    transport.end(lines.join(""));
    await ended;
    return outcome;
  }

  async function deliver(lines: string[], tries = 1): Promise<void> {
    const { reply, error } = await post(lines);
    if (reply?.status === 429)
      await sleep(waitAskedBy(reply.headers), undefined, { ref: false, signal: closed.signal });
    // A host's name does not always show that it is an edge.
    if (reply?.status === 404 && axiom.url) edgeUrl = edgeUrl ? edgeUrlOf(axiom.url, axiom.dataset) : axiom.url;
    if (tries < (reply?.status === 429 ? MAX_TRIES : reply?.status === 404 ? 2 : 0)) return deliver(lines, tries + 1);
    if (error) return onDrop(lines.length, error);
    const { failed } = Object(await reply?.json().catch(() => undefined));
    // Its reasons may quote the lines.
    if (failed > 0) onDrop(failed, "Axiom refused some lines, perhaps for the dataset's limit on fields");
  }

  const destination = createBufferedDestination({
    name: "axiom",
    delayMs: 500,
    onDrop,
    async send(lines) {
      for (let start = 0; start < lines.length; start += LINES_PER_REQUEST) {
        await deliver(lines.slice(start, start + LINES_PER_REQUEST));
      }
    },
  });
  return { ...destination, close: async () => closed.abort() };
}

import { connect } from "node:net";
import { quickHeaders, WEBHOOK_PATH } from "../test/support/client.ts";
import { requestHead } from "../test/support/loopback.ts";
import type { Delivery } from "./workload.ts";

export interface Measurement {
  perSecond: number;
  p50: number;
  p99: number;
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? Number.NaN;
}

export function sendLoad(url: string, deliveries: Delivery[], connections: number): Promise<Measurement> {
  const requests = deliveries.map(({ id, body }) =>
    Buffer.from(
      requestHead(WEBHOOK_PATH, { ...quickHeaders(body, id), "content-length": Buffer.byteLength(body) }) + body,
    ),
  );
  return sendRequests(url, requests, connections);
}

/**
 * Each connection sends its next request when the last is answered. Requests are signed before the clock starts and
 * written to bare sockets, since the sender shares its cores with what it measures. Any answer but 200 voids the run.
 */
export async function sendRequests(url: string, requests: Buffer[], connections: number): Promise<Measurement> {
  const latencies: number[] = [];
  const inbox = Buffer.alloc(4096);
  let next = 0;

  const lane = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let sentAt = 0;
      let answer = "";
      const send = (): void => {
        const request = requests[next++];
        sentAt = performance.now();
        answer = "";
        if (request) socket.write(request);
        else socket.end(resolve);
      };
      const read = (size: number): boolean => {
        answer += inbox.toString("latin1", 0, size);
        if (!answer.endsWith("}")) return true;
        if (!answer.startsWith("HTTP/1.1 200")) return !socket.destroy(new Error(`Void: ${answer.slice(0, 40)}`));
        latencies.push(performance.now() - sentAt);
        send();
        return true;
      };
      const port = Number(new URL(url).port);
      const socket = connect({ host: "127.0.0.1", port, noDelay: true, onread: { buffer: inbox, callback: read } });
      socket.setTimeout(30_000, () => socket.destroy(new Error("Void: no answer in 30 s")));
      socket.on("connect", send).on("error", reject);
      socket.on("close", () => reject(new Error("Void: a connection was closed")));
    });

  const startedAt = performance.now();
  await Promise.all(Array.from({ length: connections }, lane));
  const perSecond = (requests.length * 1000) / (performance.now() - startedAt);
  return { perSecond, p50: quantile(latencies, 0.5), p99: quantile(latencies, 0.99) };
}

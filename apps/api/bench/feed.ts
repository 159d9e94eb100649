import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "../test/support/client.ts";
import { standIn } from "../test/support/loopback.ts";
import { postgresStorage } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { quantile } from "./load.ts";
import { printTable, printTarget } from "./report.ts";
import { created } from "./workload.ts";

const CHANGES = 30_000;
const WAITS = 50;

type Client = ReturnType<typeof createClient>;

async function readAll(client: Client): Promise<number> {
  const startedAt = performance.now();
  let count = 0;
  for (let cursor = ""; ; ) {
    const { body } = await client.admin(`/v1/changes?limit=1000${cursor}`);
    count += body.items.length;
    if (!body.hasMore) break;
    cursor = `&cursor=${body.nextCursor}`;
  }
  if (count !== CHANGES) throw new Error(`Void: read ${count} changes`);
  return (count * 1000) / (performance.now() - startedAt);
}

/** From a delivery's 200 to the answer of a reader that was waiting. */
async function timeWaits(writer: Client, reader: Client): Promise<number[]> {
  const times: number[] = [];
  for (const { id, body } of created(WAITS).deliveries) {
    const answer = reader.admin("/v1/changes?cursor=now&wait=10");
    await sleep(60 + Math.random() * 250);
    await writer.deliver(body, { id });
    const acknowledgedAt = performance.now();
    if ((await answer).body.items.length !== 1) throw new Error("Void: the reader got no change");
    times.push(performance.now() - acknowledgedAt);
  }
  return times;
}

async function sendAll(client: Client): Promise<number> {
  const receiver = await standIn();
  const { body } = await client.admin("/v1/endpoints", { json: { url: receiver.url } });
  const startedAt = performance.now();
  await client.admin(`/v1/endpoints/${body.id}/rewind`, { json: { to: new Date(0) } });
  while (receiver.requests.length < CHANGES) {
    if (performance.now() - startedAt > 300_000) throw new Error("Void: the endpoint did not get everything");
    await sleep(20);
  }
  receiver.close();
  return (CHANGES * 1000) / (performance.now() - startedAt);
}

export async function feed(serverUrl: string): Promise<void> {
  const storage = await postgresStorage(serverUrl);
  const [one, other] = [await startContender("rosterd", storage.url), await startContender("rosterd", storage.url)];
  const [near, far] = [createClient(one.url), createClient(other.url)];
  await one.measure(created(CHANGES), 64);
  const read = await readAll(near);
  const waits = [
    { place: "the same instance", most: 100, times: await timeWaits(near, near) },
    { place: "another instance", most: 1000, times: await timeWaits(near, far) },
  ];
  await other.stop();
  printTable("the feed", [
    ["Work", "Changes/s"],
    ["Read in pages of 1,000", read],
    ["Sent to one endpoint", await sendAll(near)],
  ]);
  printTable("from a 200 to a waiting reader", [
    ["On", "Median ms", "Slowest ms"],
    ...waits.map(({ place, times }) => [place, quantile(times, 0.5), Math.max(...times)]),
  ]);
  console.log();
  for (const { place, times, most } of waits)
    printTarget(`slowest ms on ${place}`, Math.max(...times), "at most", most);
  printTarget("peak MB", one.peakMb(), "at most", 300);
  await one.stop();
  await storage.drop();
}

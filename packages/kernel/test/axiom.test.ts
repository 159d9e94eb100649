import { once } from "node:events";
import { createServer } from "node:http";
import { afterEach, beforeAll, expect, it } from "vitest";
import { renderMetrics } from "../src/index.ts";
import { createAxiomDestination, edgeUrlOf } from "../src/logging/axiom-destination.ts";
import { setDestinations } from "../src/logging/logger.ts";
import "./telemetry.ts";

let server;
beforeAll(() => void setDestinations([]));
afterEach(() => server?.close().closeAllConnections());

/** Sends three lines in each of `rounds` to a stand-in, and gives its requests and the count of dropped lines. */
async function send(answer, { path = "", rounds = 1 } = {}) {
  const requests = [];
  server = createServer((request, response) => {
    requests.push({ path: request.url.split("?")[0], at: Date.now() });
    const [status, body, headers] = answer(requests.at(-1).path, requests.length);
    request.resume();
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const dropped = async () => Number(/dropped_lines_total\{destination="axiom"\} (\d+)/.exec(await renderMetrics())[1]);
  const url = `http://127.0.0.1:${server.address().port}${path}`;
  const destination = await createAxiomDestination({ dataset: "events", token: "xaat-test", url });
  const before = await dropped();
  for (let round = 0; round < rounds; round++) {
    for (let n = 0; n < 3; n++) destination.write('{"level":"info","msg":"a line"}\n', "info");
    await destination.flush();
  }
  return { requests, paths: requests.map(({ path }) => path), dropped: (await dropped()) - before };
}

const edge = (path) => (path === "/v1/ingest/events" ? [200, { ingested: 3, failed: 0 }] : [404, { message: "no" }]);

it.each(["/v1/ingest/events", "/v1/ingest"])("posts to an edge deployment whose URL ends in %s", async (path) => {
  expect(await send(edge, { path })).toMatchObject({ paths: ["/v1/ingest/events"], dropped: 0 });
});

it("knows an edge by its host's name, or else by its first 404", async () => {
  expect(edgeUrlOf("https://eu-1.aws.edge.example.com", "d")).toBe("https://eu-1.aws.edge.example.com");
  expect(edgeUrlOf("https://knowledge.example.com", "d")).toBeUndefined();
  expect(await send(edge, { rounds: 2 })).toMatchObject({
    paths: ["/v1/datasets/events/ingest", "/v1/ingest/events", "/v1/ingest/events"],
    dropped: 0,
  });
});

it("counts the lines that a 200 says have failed", async () => {
  expect((await send(() => [200, { ingested: 1, failed: 2, failures: [] }])).dropped).toBe(2);
});

it.each([
  ["Retry-After", () => ({ "retry-after": "2" })],
  [
    "its limit's reset",
    () => ({
      "x-ingestlimit-remaining": "0",
      "x-ingestlimit-reset": String(Math.ceil(Date.now() / 1000) + 2),
      "x-ratelimit-remaining": "5",
      "x-ratelimit-reset": String(Math.ceil(Date.now() / 1000) + 3000),
    }),
  ],
])("waits out a 429 until %s, and then sends the same lines", async (_name, headers) => {
  const { requests, dropped } = await send((_path, n) => (n === 1 ? [429, {}, headers()] : [200, { failed: 0 }]));
  expect([requests.length, dropped]).toEqual([2, 0]);
  expect(requests[1].at - requests[0].at).toBeGreaterThan(1900);
});

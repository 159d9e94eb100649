import { afterAll, beforeAll, expect, it } from "vitest";
import { freshId, userCreated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { anyStorage } from "./support/storage.ts";

let rosterd;
beforeAll(async () => {
  rosterd = await guest(await anyStorage(), { env: { RATE_LIMIT_PER_MINUTE: "0", REQUEST_TIMEOUT_MS: "1500" } });
});
afterAll(closeGuests);

/** An unsigned request that sends this many pieces of 100 KB, and then does what `end` does. */
function requestOf(pieces, end, headers = {}) {
  let sent = 0;
  const pull = async (controller) => {
    await new Promise(setImmediate);
    return sent++ < pieces ? controller.enqueue(new Uint8Array(100_000)) : end(controller);
  };
  const body = new ReadableStream({ pull });
  return new Request("http://127.0.0.1/", {
    method: "POST",
    body,
    duplex: "half",
    headers: { "content-type": "application/json", ...headers },
  });
}
const breakOff = (controller) => controller.error(new Error("The client has gone"));

it.each([
  ["are too large", () => requestOf(30, (controller) => controller.close())],
  ["break off at once", () => requestOf(0, breakOff, { "content-length": "900000" })],
  ["stall", () => requestOf(3, () => new Promise(() => {}))],
  ["break off", () => requestOf(3, breakOff)],
  ["break off before their declared length", () => requestOf(3, breakOff, { "content-length": "900000" })],
])("takes a large delivery through the library after 16 bodies that %s", async (_, bad) => {
  await Promise.allSettled(Array.from({ length: 16 }, () => rosterd.handleWebhook(bad())));
  const large = userCreated(freshId("user"), { public_metadata: { text: "a".repeat(100_000) } });
  expect((await rosterd.handleWebhook(webhookRequest(large))).status).toBe(200);
});

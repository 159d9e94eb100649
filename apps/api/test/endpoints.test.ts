import { once } from "node:events";
import { createServer } from "node:http";
import { Webhook } from "svix";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { onEveryDatabase, startApp } from "./support/app.ts";
import { ADMIN_TOKEN } from "./support/client.ts";
import { connectEndpoint, itemOf } from "./support/endpoints.ts";
import { freshId, userCreated, userDeleted, userUpdated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { standIn } from "./support/loopback.ts";
import { anyStorage } from "./support/storage.ts";

let app;
const connect = (...options) => connectEndpoint(app, ...options);

function serving(storage) {
  beforeAll(async () => {
    app = await startApp(storage, { ENDPOINT_SET_ASIDE_SECONDS: "2" });
  });
  afterAll(() => app.stop());
}

onEveryDatabase("an endpoint", (storage) => {
  serving(storage);

  it("gets the feed's items from its start on, signed, and shows its secret once", async () => {
    await app.feed(userCreated(freshId("user")));
    const { nextCursor } = (await app.admin("/v1/changes?cursor=now")).body;
    const [all, some] = [await connect(), await connect(undefined, { types: ["user.deleted"] })];
    await app.feed(userCreated("user_1", { first_name: "Zoë \u2028" }));
    await expect.poll(all.types).toEqual(["user.registered"]);
    const [item] = (await app.admin(`/v1/changes?cursor=${nextCursor}`)).body.items;
    const [{ body, headers }] = all.receiver.requests;
    new Webhook(all.secret).verify(body, headers);
    expect(() => new Webhook(some.secret).verify(body, headers)).toThrow();
    expect([JSON.parse(body), headers["webhook-id"]]).toEqual([
      { type: item.type, timestamp: item.occurredAt, data: item },
      item.id,
    ]);
    await app.feed(userDeleted("user_1"));
    await expect.poll(some.types).toEqual(["user.deleted"]);
    await expect.poll(all.state).toMatchObject({ status: "active", lagSeconds: 0, lastError: null });
    for (const path of ["/v1/endpoints", all.path]) expect((await app.admin(path)).text).not.toContain("whsec_");
  });

  it("is paused by a 410 or by the admin, loses nothing meanwhile, and can be rewound and changed", async () => {
    let status = 410;
    const endpoint = await connect(() => [status]);
    const { state, post, types, taken } = endpoint;
    await app.feed(userCreated("user_p"));
    await expect.poll(state).toMatchObject({ status: "paused", pausedBecause: "gone" });
    status = 200;
    await app.feed(userUpdated("user_p"));
    expect(await app.metric("rosterd_endpoint_lag", endpoint.id)).toBeGreaterThan(0);
    await post("resume");
    await expect.poll(types).toEqual(["user.registered", "user.updated"]);

    await post("pause");
    await app.feed(userDeleted("user_p"));
    const moved = await standIn();
    onTestFinished(moved.close);
    await app.admin(endpoint.path, {
      method: "PATCH",
      json: { url: moved.url, types: ["user.updated", "user.deleted"] },
    });
    expect(await post("rewind", { to: taken[1].occurredAt })).toMatchObject({
      rewoundTo: taken[1].occurredAt,
      pausedBecause: "admin",
    });
    await post("resume");
    await expect
      .poll(() => moved.requests.map((request) => itemOf(request).type))
      .toEqual(["user.updated", "user.deleted"]);
    expect([taken.length, itemOf(moved.requests[0]).id]).toEqual([2, taken[1].id]);
  });
});

describe("endpoints", () => {
  serving(anyStorage);

  it("sign with both secrets during a rotation's overlap", async () => {
    const { secret, post, receiver } = await connect();
    const verifies = (...secrets) =>
      secrets.map((each) => {
        try {
          new Webhook(each).verify(receiver.requests.at(-1).body, receiver.requests.at(-1).headers);
          return true;
        } catch {
          return false;
        }
      });
    const second = (await post("rotate-secret")).secret;
    expect(await post("test")).toEqual({ delivered: true, status: 200, error: null });
    expect(verifies(secret, second)).toEqual([true, true]);
    const third = (await post("rotate-secret", { overlapSeconds: 0 })).secret;
    await post("test");
    expect(verifies(secret, second, third)).toEqual([false, false, true]);
  });

  it("follow no redirect, and stop reading an endless reply", async () => {
    const target = await standIn();
    const { post, path } = await connect(() => [307, { location: target.url }]);
    expect(await post("test")).toMatchObject({ delivered: false, status: 307 });
    expect(target.requests).toEqual([]);

    let closed;
    const endless = createServer((_request, response) => {
      const timer = setInterval(() => response.write(Buffer.alloc(16_384)), 1);
      closed = once(response, "close").then(() => clearInterval(timer));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void [target.close(), endless.close()]);
    await once(endless, "listening");
    await app.admin(path, { method: "PATCH", json: { url: `http://localhost:${endless.address().port}` } });
    expect(await post("test")).toMatchObject({ delivered: true });
    await closed;
  });

  it("pause rather than skip what the feed has dropped", async () => {
    const { post, state, types } = await connect();
    await post("pause");
    await app.feed(userCreated("user_dropped"));
    await app.admin("/v1/changes?cursor=now");
    await app.sql("delete from rosterd.change_batches; update rosterd.change_feed set dropped_through = head");
    await app.feed(userDeleted("user_dropped"));
    await post("resume");
    await expect
      .poll(state)
      .toMatchObject({ pausedBecause: "fell_behind", lastError: expect.stringContaining("rewind") });
    await post("rewind", { to: "2020-01-01T00:00:00Z" });
    await post("resume");
    await expect.poll(types).toEqual(["user.deleted"]);
  });

  it.each([
    { url: "ftp://127.0.0.1" },
    { url: "127.0.0.1" },
    { url: "http://a:b@127.0.0.1" },
    { types: ["user.created"] },
    { types: [] },
  ])("refuse %j", async (settings) => {
    const { status, body } = await app.admin("/v1/endpoints", { json: { url: "http://127.0.0.1", ...settings } });
    expect([status, body.details[0].path]).toEqual([400, Object.keys(settings)[0]]);
  });
});

afterEach(closeGuests);
it("is sent to by runJobs, in a process that does not listen", async () => {
  const receiver = await standIn();
  onTestFinished(receiver.close);
  const rosterd = await guest(await anyStorage(), { env: { ADMIN_API_TOKEN: ADMIN_TOKEN } });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, "content-type": "application/json" };
  await rosterd.fetch(
    new Request("http://127.0.0.1/v1/endpoints", {
      method: "POST",
      headers,
      body: JSON.stringify({ url: receiver.url }),
    }),
  );
  await rosterd.handleWebhook(webhookRequest(userCreated("user_1")));
  expect([await rosterd.runJobs(), receiver.requests.length]).toEqual([{ done: true }, 1]);
});

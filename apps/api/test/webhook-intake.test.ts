import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { SECRET, signedHeaders, WEBHOOK_PATH } from "./support/client.ts";
import { event, freshId, userCreated } from "./support/events.ts";
import { rawRequest, requestHead } from "./support/loopback.ts";

const OLD_SECRET = `whsec_${Buffer.from("the secret before the rotation").toString("base64")}`;
const WRONG_SECRET = `whsec_${Buffer.from("a secret that is not configured").toString("base64")}`;
const EXAMPLES = process.env.CLERK_EXAMPLE_EVENTS;

onEitherDatabase("receiving a webhook", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, { CLERK_WEBHOOK_SIGNING_SECRET: `${SECRET}, ${OLD_SECRET}` });
  });
  afterAll(() => app.stop());
  const post = (body, headers) => app.call(WEBHOOK_PATH, { method: "POST", body, headers });
  const recorded = async () => (await app.sql("select count(*)::int from rosterd.deliveries"))[0].count;

  it.each([WEBHOOK_PATH, "/webhooks/clerk/v1/events"])("commits a user before it answers at %s", async (path) => {
    const id = freshId("user");
    const answer = await app.deliver(userCreated(id), { path });
    expect([answer.status, answer.body]).toEqual([200, { received: true, eventType: "user.created" }]);
    expect((await app.admin(`/v1/users/${id}`)).body.email).toBe(`${id}@example.com`);
    expect((await app.admin(`/v1/deliveries/${answer.id}`)).body).toMatchObject({
      id: answer.id,
      type: "user.created",
      subjectId: id,
      status: "applied",
      error: null,
      payload: userCreated(id),
    });
  });

  const body = JSON.stringify(userCreated("user_refused"));
  it.each([
    ["no body", () => post(undefined, {}), "Missing body"],
    ["an empty body", () => post("", signedHeaders("")), "Missing body"],
    ["no signature", () => post(body, { "content-type": "application/json" }), "Invalid webhook signature"],
    ["another secret", () => app.deliver(body, { secret: WRONG_SECRET }), "Invalid webhook signature"],
    ["a changed body", () => post(`${body} `, signedHeaders(body)), "Invalid webhook signature"],
    ["a changed id", () => app.deliver(body, { headers: { "svix-id": "other" } }), "Invalid webhook signature"],
    ["an old timestamp", () => app.deliver(body, { at: Date.now() - 310_000 }), "Invalid webhook signature"],
    ["a future timestamp", () => app.deliver(body, { at: Date.now() + 400_000 }), "Invalid webhook signature"],
    ["unsigned junk", () => post("{", { "content-type": "application/json" }), "Invalid webhook signature"],
    ...["{", "[]", "null", '"text"', "{}", '{"type":7}'].map((junk) => [
      `signed ${junk}`,
      () => app.deliver(junk),
      "Invalid webhook payload",
    ]),
  ])("refuses %s and changes nothing", async (_name, send, message) => {
    const before = await recorded();
    const answer = await send();
    expect([answer.status, answer.body]).toEqual([400, { message }]);
    expect(await recorded()).toBe(before);
  });

  it("verifies the bytes, not the text that they decode to", async () => {
    const id = freshId("user");
    const text = JSON.stringify(userCreated(id, { first_name: "Zo\xEB" }));
    const bytes = Buffer.from(text, "latin1");
    const sameText = Buffer.from(text.replace("\xEB", "\xE9"), "latin1");
    expect((await post(sameText, signedHeaders(bytes.toString()))).status).toBe(400);
    expect((await post(bytes, signedHeaders(bytes))).status).toBe(200);
    expect((await app.admin(`/v1/users/${id}`)).body.firstName).toBe("Zo\uFFFD");
  });

  it("refuses over 2 MiB without waiting for the body", async () => {
    const { answer } = rawRequest(app.url, requestHead(WEBHOOK_PATH, { "content-length": 2 * 1024 * 1024 + 1 }));
    expect(await answer).toMatch(/^HTTP\/1.1 413.*"message"/s);
  });

  it("accepts a chunked body, and refuses one that grows past 2 MiB", async () => {
    const send = (text) => {
      const head = requestHead(WEBHOOK_PATH, {
        ...signedHeaders(text),
        "transfer-encoding": "chunked",
        connection: "close",
      });
      return rawRequest(app.url, `${head}${text.length.toString(16)}\r\n${text}\r\n0\r\n\r\n`).answer;
    };
    expect(await send(JSON.stringify(event("x.y", { filler: "x".repeat(1_000_000) })))).toMatch(/^HTTP\/1.1 200/);
    expect(await send("x".repeat(2 * 1024 * 1024 + 1))).toMatch(/^HTTP\/1.1 413/);
  });

  it.each([
    ["escapes", '"first_name":"A \\u0026 B"'],
    ["white space", '  "first_name" :\n "A"'],
    ["numbers that do not survive parsing", '"public_metadata":{"a":1.0,"b":12345678901234567890}'],
    ["numeric keys", '"public_metadata":{"10":1,"9":2}'],
  ])("verifies the bytes as they came, with %s", async (_name, fragment) => {
    const delivery = await app.feed(`{"type":"user.created","data":{"id":"${freshId("user")}",${fragment}}}`);
    expect(delivery.status).toBe("applied");
  });

  it("accepts each configured secret, a list of signatures, webhook-* headers and any media type", async () => {
    const text = JSON.stringify(userCreated(freshId("user")));
    expect((await app.deliver(text, { secret: OLD_SECRET })).status).toBe(200);
    const signed = signedHeaders(text);
    const headers = {
      "content-type": "text/plain",
      "webhook-id": signed["svix-id"],
      "webhook-timestamp": signed["svix-timestamp"],
      "webhook-signature": `v1,AAAA ${signed["svix-signature"]}`,
    };
    expect((await post(text, headers)).status).toBe(200);
  });

  it.each([
    { type: "something.new", data: { id: "x" } },
    { type: "user.created" },
    { type: "user.created", data: { id: "" } },
    { type: "user.created", data: { id: 7 } },
    { type: "user.created", data: { id: "x".repeat(9000) } },
    { type: "user.deleted", data: null },
    { type: "organizationMembership.created", data: { id: "orgmem_orphan" } },
    { type: "nul\u0000type", data: [] },
  ])("records %j as ignored", async (odd) => {
    expect((await app.feed(odd)).status).toBe("ignored");
  });

  it("makes one row and one record of 50 concurrent copies", async () => {
    const id = freshId("user");
    const answers = await Promise.all(
      Array.from({ length: 50 }, () => app.deliver(userCreated(id), { id: `msg_${id}` })),
    );
    expect(answers.map(({ status }) => status)).toEqual(Array(50).fill(200));
    expect(await app.all(`/v1/deliveries?subjectId=${id}`)).toMatchObject([{ status: "applied" }]);
    expect(await app.all(`/v1/users?email=${id}@example.com`)).toHaveLength(1);
  });

  it.skipIf(!EXAMPLES)("takes all of Clerk's own examples", async () => {
    const examples = JSON.parse(readFileSync(EXAMPLES, "utf8"));
    const { id } = examples["user.created"].data;
    await app.feed(examples["user.created"]);
    expect((await app.admin(`/v1/users/${id}`)).body).toMatchObject({
      firstName: examples["user.created"].data.first_name,
      email: null,
      emails: [],
      privateMetadata: {},
      createdAt: new Date(examples["user.created"].data.created_at).toISOString(),
    });
    await app.deliver(examples["user.updated"], { id: "msg_~last" });
    expect((await app.admin(`/v1/users/${id}`)).body).toMatchObject({
      firstName: examples["user.updated"].data.first_name,
      updatedAt: new Date(examples["user.updated"].data.updated_at).toISOString(),
    });

    expect(Object.keys(examples)).toHaveLength(45);
    for (const [type, example] of Object.entries(examples)) {
      const delivery = await app.feed(example);
      expect([delivery.type, delivery.error]).toEqual([type, null]);
      expect(JSON.stringify(delivery.payload)).not.toMatch(/\b123456\b|token=/);
    }
    expect((await app.admin(`/v1/users/${id}?includeDeleted=true`)).body).toMatchObject({
      firstName: null,
      deletedAt: expect.any(String),
    });
    expect((await app.feed(examples["user.created"])).status).toBe("stale");
  });
});

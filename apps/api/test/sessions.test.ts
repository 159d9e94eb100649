import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { signedInUser } from "../src/shared/adapters/http.ts";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { newKeyPair, ORIGIN, SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { freshId, joined, left, userCreated, userData, userDeleted, userUpdated } from "./support/events.ts";
import { anyStorage } from "./support/storage.ts";

let clerk;
beforeAll(async () => {
  clerk = await startClerk();
});
beforeEach(() => {
  clerk.intercept = undefined;
});
afterAll(() => clerk.close());

const JWKS_ENV = { CLERK_PUBLISHABLE_KEY: `pk_test_${btoa("example.com$")}`, CLERK_AUTHORIZED_PARTIES: ORIGIN };
const now = () => Math.floor(Date.now() / 1000);
const otherKey = newKeyPair().privateKey;

describe.each([
  ["offline", SESSION_ENV],
  ["through JWKS", JWKS_ENV],
])("a token verified %s", (_how, env) => {
  let app;
  beforeAll(async () => {
    app = await startApp(anyStorage, { ...clerk.env, ...env });
    await app.feed(userCreated("user_known", { private_metadata: { hidden: 1 } }));
  });
  afterAll(() => app.stop());

  it("gives the caller, without private metadata", async () => {
    const { body } = await app.call("/v1/me", { token: sessionToken("user_known") });
    const { privateMetadata, ...visible } = (await app.admin("/v1/users/user_known")).body;
    expect([body, privateMetadata]).toEqual([visible, { hidden: 1 }]);
  });

  it("is not remembered past its expiry", async () => {
    const token = sessionToken("user_known", { exp: now() + 30 });
    const status = async () => (await app.call("/v1/me", { token })).status;
    expect(await status()).toBe(200);
    onTestFinished(() => void vi.useRealTimers());
    vi.setSystemTime(Date.now() + 40_000);
    expect(await status()).toBe(401);
  });

  it.each([
    ["expired", sessionToken("user_known", { exp: now() - 60 })],
    ["not yet valid", sessionToken("user_known", { nbf: now() + 600 })],
    ["signed by another key", sessionToken("user_known", {}, { key: otherKey })],
    ["with no party", sessionToken("user_known", { azp: undefined })],
    ["alg: none", sessionToken("user_known", {}, { header: { alg: "none" } })],
    ["for another party", sessionToken("user_known", { azp: "https://other.example" })],
    ["pending", sessionToken("user_known", { sts: "pending" })],
    ["without a session", sessionToken("user_known", { sid: undefined })],
    ["without an expiry", sessionToken("user_known", { exp: undefined })],
    ...["junk", "a.b.c", "ak_junk", "oat_junk", "mt_junk", "e30.e30.", undefined].map((junk) => [String(junk), junk]),
  ])("gets 401 and costs no call to Clerk when it is %s", async (_name, token) => {
    const calls = clerk.requests.length;
    const browser = { accept: "text/html", "sec-fetch-dest": "document", cookie: "__client_uat=1" };
    const answer = await app.call("/v1/me", { token, headers: browser });
    expect([answer.status, answer.headers.get("www-authenticate")]).toEqual([401, expect.stringMatching(/^Bearer/)]);
    expect(clerk.requests).toHaveLength(calls);
  });
});

onEitherDatabase("a signed-in user", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, { ...clerk.env, ...SESSION_ENV }, ({ app }) => {
      const echo = async (request) => signedInUser(request);
      app.get("/role/:org", { config: { access: { member: ":org", role: "org:admin" } } }, echo);
      app.get("/permission", { config: { access: { member: "active", permission: "org:bills:read" } } }, echo);
    });
  });
  afterAll(() => app.stop());
  const as = (id, path = "/v1/me", claims = {}) => app.call(path, { token: sessionToken(id, claims) });

  it("is one user when 20 first requests race user.created", async () => {
    const id = freshId("user");
    clerk.add("users", userData(id));
    const [, ...answers] = await Promise.all([
      app.deliver(userCreated(id)),
      ...Array.from({ length: 20 }, () => as(id)),
    ]);
    const rows = await app.sql("select id from rosterd.users where identity_provider_user_id = $1", [id]);
    expect(rows).toHaveLength(1);
    for (const { body } of answers) expect(body).toMatchObject({ id: rows[0].id, email: `${id}@example.com` });
  });

  it.each([
    ["hangs", () => []],
    ["fails", () => [500, {}]],
  ])("exists without a profile when Clerk %s, and the webhook fills that row", async (_name, intercept) => {
    const id = freshId("user");
    clerk.intercept = intercept;
    const { body: bare } = await as(id);
    expect(bare).toMatchObject({ identityProviderUserId: id, email: null });
    await app.feed(userCreated(id));
    expect((await as(id)).body).toMatchObject({ id: bare.id, email: `${id}@example.com` });
  });

  it("gets 403 once banned and 401 once deleted, with the same token", async () => {
    const id = freshId("user");
    await app.feed(userUpdated(id, { banned: true }));
    expect((await as(id)).status).toBe(403);
    await app.feed(userDeleted(id));
    expect((await as(id)).status).toBe(401);
  });

  it("loses an organization's routes when removed, whatever the token says", async () => {
    const membership = [freshId("orgmem"), freshId("org"), freshId("user")];
    const visit = async () =>
      (await as(membership[2], `/v1/organizations/${membership[1]}`, { o: { id: membership[1], rol: "admin" } }))
        .status;
    await app.feed(joined(...membership));
    expect(await visit()).toBe(200);
    await app.feed(left(...membership));
    expect(await visit()).toBe(404);
  });

  it("is held to a route's role or permission, and reaches the handler as a principal", async () => {
    const [organization, boss, reader] = [freshId("org"), freshId("user"), freshId("user")];
    await app.feed(
      joined(freshId("orgmem"), organization, boss, { role: "org:admin" }),
      joined(freshId("orgmem"), organization, reader, { permissions: ["org:bills:read"] }),
    );
    const active = { o: { id: organization } };
    expect((await as(boss, `/role/${organization}`)).body).toMatchObject({
      userId: (await as(boss)).body.id,
      membership: { role: "org:admin" },
    });
    expect((await as(reader, `/role/${organization}`)).status).toBe(403);
    expect((await as(reader, "/permission", active)).status).toBe(200);
    expect((await as(boss, "/permission", active)).status).toBe(403);
    expect((await as(reader, "/permission")).status).toBe(404);
  });
});

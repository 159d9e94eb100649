import * as errors from "@rosterd/kernel/errors";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { ORIGIN, SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { ADMIN_TOKEN, WEBHOOK_PATH } from "./support/client.ts";
import { userCreated } from "./support/events.ts";
import { rawRequest, requestHead } from "./support/loopback.ts";
import { anyStorage } from "./support/storage.ts";

const INTERNAL = "Internal server error";
const withStatus = (statusCode) => Object.assign(new Error("its own words"), { statusCode });
const THROWN = [
  [new errors.BadRequestError("bad"), 400, "bad"],
  [new errors.ValidationError([{ path: "a", message: "is odd" }]), 400, "Invalid request: a is odd"],
  [new errors.UnauthorizedError("who"), 401, "who"],
  [new errors.ForbiddenError("no"), 403, "no"],
  [new errors.NotFoundError("Thing"), 404, "Thing not found"],
  [new errors.ConflictError("clash"), 409, "clash"],
  [new errors.RateLimitedError(3), 429, "Too many requests"],
  [new errors.UnavailableError("inner detail"), 503, INTERNAL],
  [new Error("inner detail"), 500, INTERNAL],
  [withStatus(418), 418, "its own words"],
  [withStatus(502), 502, INTERNAL],
  ...[200, 302, 999, "404", Number.NaN].map((status) => [withStatus(status), 500, INTERNAL]),
  ...["a string", null, undefined, 7, { message: "inner detail" }].map((value) => [value, 500, INTERNAL]),
];

describe("errors and headers", () => {
  let app;
  beforeAll(async () => {
    app = await startApp(anyStorage, { CORS_ORIGINS: ORIGIN, REQUEST_TIMEOUT_MS: "500" }, ({ app }) => {
      const config = { access: "public" };
      app.get("/async/:n", { config }, ({ params }) => Promise.reject(THROWN[params.n][0]));
      app.get("/sync/:n", { config }, ({ params }) => {
        throw THROWN[params.n][0];
      });
      app.get("/undeclared", async () => ({ open: true }));
    });
  });
  afterAll(() => app.stop());

  it.each(THROWN.map((row, n) => [...row, n]))("answers a thrown %s with %i", async (thrown, status, message, n) => {
    for (const style of ["async", "sync"]) {
      const answer = await app.call(`/${style}/${n}`);
      expect([style, answer.status, answer.body]).toEqual([style, status, { message, details: thrown?.details }]);
    }
  });

  const post = (type, body) => ({ method: "POST", body, headers: { "content-type": type } });
  it.each([
    ["an unknown route", "/nope", {}, 404],
    ["a bad URL", "/v1/users/%zz", {}, 400],
    ["an endless id", `/v1/users/${"x".repeat(3000)}`, {}, 404],
    ["malformed JSON", "/v1/sync-runs", post("application/json", "{"), 400],
    ["a wrong media type", "/v1/sync-runs", post("text/plain", "x"), 415],
    ["huge headers", "/health", { headers: { filler: "x".repeat(20_000) } }, 431],
  ])("gives the standard body and a request id for %s", async (_name, path, options, status) => {
    const answer = await app.admin(path, options);
    expect([answer.status, answer.body]).toEqual([status, { message: expect.any(String) }]);
    expect(answer.headers.get("x-request-id")).toMatch(/^[0-9a-f-]{36}$/);
  });

  it("takes an empty JSON body for none, which a route that needs one refuses by name", async () => {
    const { status, body } = await app.admin("/v1/sync-runs", post("application/json", ""));
    expect([status, body.details]).toEqual([400, [{ path: "body", message: "must be object" }]]);
  });

  it("speaks RFC 9457 to a client that asks", async () => {
    const answer = await app.admin("/v1/users/none", { headers: { accept: "application/problem+json" } });
    expect(answer.headers.get("content-type")).toContain("application/problem+json");
    expect(answer.body).toMatchObject({
      type: "about:blank",
      title: "Not Found",
      status: 404,
      detail: "User not found",
      code: "not_found",
    });
  });

  it.each([
    ["x".repeat(128), true],
    ["x".repeat(129), false],
    ["caf\u00e9", false],
  ])("takes %s as the request id: %s", async (id, taken) => {
    const { headers } = await app.call("/health", { headers: { "x-request-id": id } });
    expect(headers.get("x-request-id") === id).toBe(taken);
  });

  it("keeps a route that states no access closed, even to the admin", async () => {
    expect([(await app.call("/undeclared")).status, (await app.admin("/undeclared")).status]).toEqual([401, 403]);
  });

  it("refuses a wrong admin token of any length", async () => {
    for (const token of ["x", `${ADMIN_TOKEN}x`, ADMIN_TOKEN.toUpperCase()])
      expect((await app.call("/v1/users", { token })).status).toBe(401);
  });

  it("sets security headers, and allows only the listed origins", async () => {
    const preflight = (origin) =>
      app.call("/v1/me", { method: "OPTIONS", headers: { origin, "access-control-request-method": "GET" } });
    expect((await preflight(ORIGIN)).headers.get("access-control-allow-origin")).toBe(ORIGIN);
    expect((await preflight("https://other.example")).headers.get("access-control-allow-origin")).toBeNull();
    const { headers } = await app.call("/v1/me", { headers: { origin: ORIGIN } });
    expect(Object.fromEntries(headers)).toMatchObject({
      "x-content-type-options": "nosniff",
      "access-control-allow-origin": ORIGIN,
    });
  });

  it.each([
    ["headers", "POST / HTTP/1.1\r\nhost"],
    ["body", `${requestHead(WEBHOOK_PATH, { "content-length": 50 })}{`],
  ])("times out a client that stops half-way through its %s", async (_part, text) => {
    expect(await rawRequest(app.url, text).answer).toMatch(/^HTTP\/1.1 408.*\{"message"/s);
  });
});

describe("the rate limit", () => {
  const statuses = async (count, send) => {
    const seen = [];
    for (let n = 0; n < count; n++) seen.push((await send(n)).status);
    return seen;
  };

  it("counts per user and per address, and spares deliveries, the admin and health checks", async () => {
    const app = await startApp(anyStorage, { ...SESSION_ENV, RATE_LIMIT_PER_MINUTE: "2" });
    const spoofed = (n) => ({ headers: { "x-forwarded-for": `192.0.2.${n}` } });
    expect(await statuses(3, (n) => app.call("/v1/users", spoofed(n)))).toEqual([401, 401, 429]);
    for (const limited of [app.call("/nope"), app.call("/openapi.json"), app.deliver("{}", { at: 0 })]) {
      expect(Number((await limited).headers.get("retry-after"))).toBeGreaterThan(0);
    }
    for (const user of ["user_1", "user_2"])
      expect(await statuses(3, () => app.call("/v1/me", { token: sessionToken(user) }))).toEqual([200, 200, 429]);
    for (const spared of [
      () => app.deliver(userCreated("user_3")),
      () => app.admin("/v1/users"),
      () => app.call("/health/ready"),
    ]) {
      expect(await statuses(3, spared)).toEqual([200, 200, 200]);
    }
    await app.stop();
  });

  it.each(["1", "127.0.0.1"])("believes the proxy's address with TRUST_PROXY=%s", async (trust) => {
    const app = await startApp(anyStorage, { RATE_LIMIT_PER_MINUTE: "1", TRUST_PROXY: trust });
    const from = (n) => app.call("/nope", { headers: { "x-forwarded-for": `198.51.100.${n}, 192.0.2.${n % 2}` } });
    expect(await statuses(3, from)).toEqual([404, 404, 429]);
    await app.stop();
  });
});

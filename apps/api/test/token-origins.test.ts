import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { loadSettings } from "../src/config/settings.ts";
import { signedInUser } from "../src/shared/adapters/http.ts";
import { startApp } from "./support/app.ts";
import { newKeyPair, ORIGIN, SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { BASE_ENV } from "./support/client.ts";
import { killAll, startService } from "./support/service.ts";
import { anyStorage } from "./support/storage.ts";

afterEach(killAll);

describe("origins with a wildcard", () => {
  let app;
  beforeAll(async () => {
    const origins = `${ORIGIN}, https://*.preview.example.com, https://app-*-team.example.com`;
    app = await startApp(
      anyStorage,
      { ...SESSION_ENV, CLERK_AUTHORIZED_PARTIES: `${origins}, none`, CORS_ORIGINS: origins },
      ({ app }) => app.get("/who", { config: { access: "session" } }, async (request) => signedInUser(request)),
    );
  });
  afterAll(() => app.stop());
  const who = (claims, headers?) => app.call("/who", { token: sessionToken("user_1", claims), headers });

  it.each([
    [ORIGIN, true],
    ["https://pr-12.preview.example.com", true],
    ["https://app-git-fix-team.example.com", true],
    ["https://a.b.preview.example.com", false],
    ["https://app-x.evil.example-team.example.com", false],
    ["https://preview.example.com", false],
    ["https://.preview.example.com", false],
    ["https://a.previewxexample.com", false],
    ["https://a.preview.example.com.evil.example", false],
    ["https://evil@a.preview.example.com", false],
    ["http://a.preview.example.com", false],
    ["https://a.preview.example.com:8443", false],
    ["https://appxexample.com", false],
    ["none", false],
  ])("admit %s: %s", async (origin, admitted) => {
    const { status, headers } = await who({ azp: origin }, { origin });
    expect([status, headers.get("access-control-allow-origin")]).toEqual(admitted ? [200, origin] : [401, null]);
  });

  it("admit a token with no azp by the entry none", async () => {
    expect((await who({ azp: undefined })).status).toBe(200);
  });

  it("hand the impersonator to the route", async () => {
    expect((await who({ act: { sub: "user_staff" } })).body).toMatchObject({
      identityProviderUserId: "user_1",
      actorId: "user_staff",
    });
    expect((await who({})).body).not.toHaveProperty("actorId");
  });

  it.each(["*", "https://*", "https://a.*.example.com", "https://*-*.example.com", "https://example.com:*"])(
    "do not take %s",
    (origin) => {
      for (const name of ["CORS_ORIGINS", "CLERK_AUTHORIZED_PARTIES"]) {
        expect(() => loadSettings({ ...BASE_ENV, [name]: origin })).toThrow(`${name} must list origins`);
      }
    },
  );
});

it("logs how to admit a token with no azp, and who impersonates", async () => {
  const service = await startService({ ...(await anyStorage()).env, ...SESSION_ENV });
  expect((await service.call("/v1/me", { token: sessionToken("user_1", { azp: undefined }) })).status).toBe(401);
  await service.call("/v1/me", { token: sessionToken("user_1", { act: { sub: "user_staff" } }) });
  await service.stop();
  expect(service.lines().filter(({ path }) => path === "/v1/me")).toMatchObject([
    { msg: "http.request.error", reason: expect.stringContaining("add none to CLERK_AUTHORIZED_PARTIES") },
    { status: 401 },
    { msg: "http.request.completed", status: 200, actorId: "user_staff" },
  ]);
});

it("follows a key rotation at once, and lets unknown keys cause one fetch in ten seconds", async () => {
  const clerk = await startClerk();
  const app = await startApp(anyStorage, { ...clerk.env, CLERK_PUBLISHABLE_KEY: "pk_test_x" });
  const { publicKey, privateKey: key } = newKeyPair();
  const me = async (kid) =>
    (await app.call("/v1/me", { token: sessionToken("user_1", {}, { key, header: { kid } }) })).status;
  const rotateTo = (kid) => {
    clerk.intercept = ({ pathname }) =>
      pathname === "/v1/jwks" ? [200, { keys: [{ ...publicKey.export({ format: "jwk" }), kid }] }] : undefined;
  };
  const fetches = () => clerk.requests.filter(({ url }) => url.pathname === "/v1/jwks").length;
  await expect.poll(fetches).toBe(1);

  rotateTo("second");
  expect(await Promise.all(["second", "junk", "second", "more junk"].map(me))).toEqual([200, 401, 200, 401]);
  rotateTo("third");
  expect([await me("third"), fetches()]).toEqual([401, 2]);
  const now = performance.now.bind(performance);
  const later = vi.spyOn(performance, "now").mockImplementation(() => now() + 10_000);
  onTestFinished(() => later.mockRestore());
  expect([await me("third"), fetches()]).toEqual([200, 3]);
  await app.stop();
  clerk.close();
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { loadSettings } from "../src/config/settings.ts";
import { startApp } from "./support/app.ts";
import { ORIGIN, SECRET_KEY } from "./support/clerk.ts";
import { BASE_ENV, SECRET, signedHeaders, WEBHOOK_PATH } from "./support/client.ts";
import { freshId, userCreated } from "./support/events.ts";
import { CLI, killAll, runToEnd, SERVER, startService } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

afterEach(killAll);

describe("an endpoint that is set up wrong", () => {
  let app;
  beforeAll(async () => {
    app = await startApp(anyStorage);
  });
  afterAll(() => app.stop());
  const refusals = async () => (await app.admin("/v1/status")).body.refusals;

  it.each([WEBHOOK_PATH, "/webhooks/clerk/v1/events"])(
    "works at %s with a trailing slash, and answers GET with 405",
    async (path) => {
      const { id } = await app.deliver(userCreated(freshId("user")), { path: `${path}/` });
      expect((await app.admin(`/v1/deliveries/${id}`)).body.status).toBe("applied");
      for (const [method, url] of [
        ["GET", path],
        ["GET", `${path}/`],
        ["HEAD", path],
        ["PUT", path],
      ]) {
        const { status, headers } = await app.call(url, { method });
        expect([status, headers.get("allow")]).toEqual([405, "POST"]);
      }
    },
  );

  it("is 404 at another path, and shows among the refusals with the right one", async () => {
    await app.call("/api/webhooks", { json: {} });
    expect(await refusals()).toEqual([]);
    for (const path of ["/api/webhooks", "/", "/v1/users"]) {
      expect((await app.deliver('{"type":"x","__proto__":1}', { path })).status).toBe(404);
    }
    const refusal = { cause: "wrong_path", advice: expect.stringContaining("/webhooks/clerk/v1/events") };
    expect(await refusals()).toMatchObject([refusal, refusal, refusal]);
    expect((await app.admin("/v1/doctor")).body.checks.find(({ name }) => name === "signatures")).toMatchObject({
      status: "fail",
      advice: refusal.advice,
    });
  });

  const plain = JSON.stringify(userCreated("user_1"));
  it.each([
    ["gzip", gzipSync(plain), { ...signedHeaders(plain), "content-encoding": "gzip" }],
    ["br", brotliCompressSync(plain), { ...signedHeaders(plain), "content-encoding": "br" }],
    ["gzip", gzipSync(plain), signedHeaders(plain)],
    ["gzip", gzipSync(plain), signedHeaders(gzipSync(plain))],
    ["an unknown encoding", "?", { ...signedHeaders(plain), "content-encoding": "<b>" }],
  ])("names %s as the cause when the body is compressed (%#)", async (encoding, body, headers) => {
    expect((await app.call(WEBHOOK_PATH, { method: "POST", body, headers })).status).toBe(400);
    const [{ cause, advice }] = await refusals();
    expect([cause, advice]).toEqual(["compressed_body", expect.stringContaining(`compressed with ${encoding}.`)]);
    expect(advice).not.toMatch(/secret/i);
  });
});

describe("a setting in another usual place", () => {
  const KEY = `pk_test_${btoa("example.com$")}`;
  const clerkEnv = { ...BASE_ENV, CLERK_SECRET_KEY: SECRET_KEY };

  it.each(["NEXT_PUBLIC_", "VITE_", "EXPO_PUBLIC_", "NUXT_PUBLIC_", "PUBLIC_"])(
    "works as %sCLERK_PUBLISHABLE_KEY",
    (prefix) => {
      const settings = loadSettings({ ...clerkEnv, [`${prefix}CLERK_PUBLISHABLE_KEY`]: ` "${KEY}" ` });
      expect(settings).toMatchObject({ CLERK_PUBLISHABLE_KEY: KEY, sessionsEnabled: true, misplaced: [] });
    },
  );

  it("does not stop a production service that started without the prefixed key", () => {
    const env = {
      ...clerkEnv,
      NODE_ENV: "production",
      DATABASE_URL: "postgres://127.0.0.1/x",
      NEXT_PUBLIC_CLERK_PUBLISHABLE_KEY: KEY,
    };
    expect(loadSettings(env)).toMatchObject({
      sessionsEnabled: false,
      misplaced: [expect.stringContaining("CLERK_AUTHORIZED_PARTIES")],
    });
    expect(loadSettings({ ...env, CLERK_AUTHORIZED_PARTIES: ORIGIN }).sessionsEnabled).toBe(true);
  });

  it.each(["CLERK_WEBHOOK_SECRET", "WEBHOOK_SECRET", "SIGNING_SECRET"])(
    "is named in production's refusal as %s",
    async (name) => {
      const { code, stdout } = await runToEnd([SERVER], {
        NODE_ENV: "production",
        [name]: "HUSH",
        POSTGRES_URL: "HUSH",
      });
      expect(code).toBe(1);
      expect(stdout).toContain(`CLERK_WEBHOOK_SIGNING_SECRET is not set, but ${name} is`);
      expect(stdout).toContain("DATABASE_URL is not set, but POSTGRES_URL is");
      expect(stdout).not.toContain("HUSH");
    },
  );

  it("is named by migrate", async () => {
    const { stderr } = await runToEnd([CLI, "migrate"], { NODE_ENV: "production", POSTGRES_URL: "HUSH" });
    expect(stderr).toContain("but POSTGRES_URL is");
  });

  it("is named at start-up and by the doctor when it is in .env.local, and neither read nor quoted", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, ".env.local"), `SIGNING_SECRET=${SECRET}\nCLERK_SECRET_KEY=HUSH\nADMIN_API_TOKEN=HUSH\n`);
    const service = await startService({ ...(await anyStorage()).env, CLERK_WEBHOOK_SIGNING_SECRET: "" }, { cwd });
    const said = [
      "CLERK_WEBHOOK_SIGNING_SECRET is not set, but .env.local, which is not read, has SIGNING_SECRET: put it in .env as CLERK_WEBHOOK_SIGNING_SECRET.",
      "CLERK_SECRET_KEY is not set, but .env.local, which is not read, has CLERK_SECRET_KEY: put it in .env as CLERK_SECRET_KEY.",
    ];
    expect(service.lines().flatMap(({ level, msg }) => (level === "warn" ? msg : []))).toEqual(said);
    const { checks } = (await service.admin("/v1/doctor")).body;
    expect(checks.find(({ name }) => name === "settings")).toMatchObject({ status: "warn", detail: said.join(" ") });
    expect((await service.deliver(userCreated("user_1"))).status).toBe(400);
  });
});

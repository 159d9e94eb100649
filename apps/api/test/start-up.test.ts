import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it } from "vitest";
import { loadSettings } from "../src/config/settings.ts";
import { JWT_KEY } from "./support/clerk.ts";
import { BASE_ENV } from "./support/client.ts";
import { standIn } from "./support/loopback.ts";
import { CLI, killAll, launch, runToEnd, SERVER, startService, whenListening } from "./support/service.ts";
import { anyStorage, pgliteStorage, scratchFolder } from "./support/storage.ts";

afterEach(killAll);

async function refusal(env, options?) {
  const run = await runToEnd([SERVER], env, options);
  expect([run.code, run.stderr]).toEqual([1, ""]);
  const fatal = run.lines().filter(({ level }) => level === "fatal");
  expect(fatal).toEqual([expect.objectContaining({ trace_id: expect.stringMatching(/^[0-9a-f]{32}$/) })]);
  expect(run.stdout).not.toContain("stack");
  return fatal[0].msg;
}

describe("starting", () => {
  it("needs no settings, and keeps its secrets and its rows across a kill", async () => {
    const cwd = scratchFolder();
    const first = await whenListening(launch([CLI, "serve"], { PORT: "0" }, { cwd }));
    const sent = await runToEnd([CLI, "send", "user.created"], { PORT: new URL(first.url).port }, { cwd });
    expect([sent.code, sent.stdout]).toEqual([0, expect.stringContaining("applied")]);
    const [token, secret] = ["admin-token", "webhook-secret"].map((file) =>
      readFileSync(join(cwd, ".data", file), "utf8").trim(),
    );
    expect(statSync(join(cwd, ".data/admin-token")).mode & 0o777).toBe(0o600);
    expect(await refusal({ PORT: "0" }, { cwd })).toBe(
      `The data folder .data is in use by process ${first.child.pid}: stop it, or set another DATA_DIR.`,
    );
    await first.stop("SIGKILL");

    const second = await whenListening(launch([SERVER], { PORT: "0" }, { cwd }));
    expect((await second.call("/v1/users/user_sample", { token })).body.email).toBe("sample@example.com");
    await second.call(`/${token}/${encodeURIComponent(secret)}`, { headers: { "x-request-id": secret } });
    expect(await second.stop()).toBe(0);
    expect(second.stdout).toContain("Try next");
    for (const hidden of [token, secret.slice(6, 20)]) expect(first.stdout + second.stdout).not.toContain(hidden);
  });

  it("names every missing setting in production", async () => {
    const message = await refusal({ NODE_ENV: "production", CLERK_JWT_KEY: JWT_KEY });
    for (const name of [
      "DATABASE_URL",
      "CLERK_WEBHOOK_SIGNING_SECRET",
      "ADMIN_API_TOKEN",
      "CLERK_AUTHORIZED_PARTIES",
    ]) {
      expect(message).toContain(`${name} is required`);
    }
  });

  it("names every malformed setting, and quotes none", async () => {
    const bad = {
      DATABASE_URL: "mysql://HUSH",
      CLERK_WEBHOOK_SIGNING_SECRET: "whsec_",
      ADMIN_API_TOKEN: "HUSH",
      PORT: "80a",
      LOG_LEVEL: "loud",
      CLERK_JWT_KEY: "HUSH",
      RECONCILE_CRON: "daily",
      TRUST_PROXY: "10.0.0.0/99",
    };
    const message = await refusal({ NODE_ENV: "production", ...bad });
    for (const name of Object.keys(bad)) expect(message).toContain(`${name} must`);
    expect(message).not.toContain("HUSH");
  });

  it("says in one sentence that the port is taken, or the database away", async () => {
    const other = await standIn();
    const { port } = new URL(other.url);
    expect(await refusal({ ...BASE_ENV, ...(await anyStorage()).env, PORT: port })).toMatch(
      `127.0.0.1:${port}: the port is already in use`,
    );
    other.close();
    const message = await refusal({
      ...BASE_ENV,
      DATABASE_URL: `postgres://me:HUSH@127.0.0.1:${port}/x`,
      DATABASE_WAIT_SECONDS: "0",
    });
    expect(message).toMatch(/^Cannot use DATABASE_URL.*ECONNREFUSED/);
  });

  const dotenv =
    '# saved on Windows\r\nLOG_LEVEL=INFO\r\n\r\n  ADMIN_API_TOKEN = "a-token-from-the-dotenv-file-0123456789" \r\nPORT=1\r\n';
  it.each([
    ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${dotenv.slice(dotenv.indexOf("ADMIN"))}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${dotenv}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${dotenv}`, "utf16le").swap16()],
  ])("reads a .env in %s, under the real environment", async (_name, bytes) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, ".env"), bytes);
    const service = await startService({ ...(await pgliteStorage()).env, ADMIN_API_TOKEN: "" }, { cwd });
    expect(new URL(service.url).port).not.toBe("1");
    expect((await service.call("/v1/users", { token: "a-token-from-the-dotenv-file-0123456789" })).status).toBe(200);
  });

  it("takes values as people paste them", () => {
    const pasted = {
      PORT: " '8080' ",
      LOG_LEVEL: "WARN",
      CLERK_JWT_KEY: JWT_KEY.replaceAll("\n", "\\n"),
      CORS_ORIGINS: "https://a.example/, https://b.example",
    };
    expect(loadSettings({ ...BASE_ENV, ...pasted })).toMatchObject({
      PORT: 8080,
      LOG_LEVEL: "warn",
      CLERK_JWT_KEY: JWT_KEY,
      CORS_ORIGINS: ["https://a.example", "https://b.example"],
    });
  });

  it("warns and goes on when Axiom or SQS is half configured, and says why sessions are off", async () => {
    const service = await startService({
      ...(await anyStorage()).env,
      AXIOM_LOGS_ENABLED: "true",
      SQS_QUEUE_URL: "http://127.0.0.1:1/q",
    });
    const said = (level) => service.lines().flatMap((line) => (line.level === level ? line.msg : []));
    expect(said("warn")).toEqual([
      expect.stringContaining("AXIOM_EVENTS_TOKEN"),
      expect.stringContaining("AWS_REGION"),
    ]);
    expect(said("info")).toContainEqual(expect.stringContaining("Session routes answer 401"));
    expect((await service.call("/v1/me", { token: "anything" })).status).toBe(401);
  });
});

import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { afterEach, describe, expect, it, vi } from "vitest";
import { freePort } from "../../../scripts/postgres-cluster.ts";
import { describeDatabase } from "../src/config/database-location.ts";
import { loadSettings } from "../src/config/settings.ts";
import { ADMIN_TOKEN, SECRET } from "./support/client.ts";
import { userCreated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { CLI, runToEnd } from "./support/service.ts";
import { anyStorage, POSTGRES_URL, postgresStorage, scratchFolder, sql } from "./support/storage.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  return closeGuests();
});

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

describe("CLERK_WEBHOOK_SECRET", () => {
  it("is the signing secret of the service and of the command line", async () => {
    const env = { CLERK_WEBHOOK_SIGNING_SECRET: "", CLERK_WEBHOOK_SECRET: SECRET, ADMIN_API_TOKEN: ADMIN_TOKEN };
    const rosterd = await guest(await anyStorage(), { env });
    expect((await rosterd.handleWebhook(webhookRequest(userCreated("user_1")))).status).toBe(200);
    const cwd = folderWith({ ".env.local": `CLERK_WEBHOOK_SECRET=${SECRET}\nADMIN_API_TOKEN=${ADMIN_TOKEN}` });
    const args = [CLI, "send", "user.created", "--url", await rosterd.listen(), "--env-file", ".env.local"];
    expect((await runToEnd(args, {}, { cwd })).stdout).toContain("applied");
  });

  it("gives way to the usual name, and stops nothing when it holds something else", () => {
    const [DATA_DIR, other] = [scratchFolder(), `whsec_${"B".repeat(32)}`];
    const both = loadSettings({ DATA_DIR, CLERK_WEBHOOK_SIGNING_SECRET: SECRET, CLERK_WEBHOOK_SECRET: other });
    expect(both.CLERK_WEBHOOK_SIGNING_SECRET).toEqual([SECRET]);
    expect(loadSettings({ DATA_DIR, CLERK_WEBHOOK_SECRET: "todo" })).toMatchObject({
      signingSecretIsGenerated: true,
      misplaced: [expect.stringContaining("CLERK_WEBHOOK_SECRET is, to something other than a signing secret")],
    });
  });
});

it("starts with any CRON_SECRET, and scrubs it from logs only if it is no ordinary word", async () => {
  const base = { DATA_DIR: scratchFolder() };
  for (const CRON_SECRET of ["x", '""', ",", "pä ß\n\ud800 and more than 16", "completed", "development,completed,1"])
    loadSettings({ ...base, CRON_SECRET });
  const lines = [];
  const note = (fields, message) => lines.push([fields.env, fields.path, message].join(" "));
  const CRON_SECRET = "0f9c1d2e3b4a59687766";
  const rosterd = await guest(await anyStorage(), { env: { CRON_SECRET }, logger: { level: "warn", warn: note } });
  await rosterd.fetch(new Request(`http://localhost/${CRON_SECRET}`));
  await expect.poll(() => lines).toContain("development /[redacted] http.request.completed");
});

describe("a missing DATABASE_URL", () => {
  it.each([{ AWS_LAMBDA_FUNCTION_NAME: "app" }, { VERCEL_REGION: "iad1" }])("is refused with %o", (host) => {
    expect(() => loadSettings(host)).toThrow("DATABASE_URL is required in a deployed app");
    expect(loadSettings({ ...host, DATA_DIR: scratchFolder() }).DATABASE_URL).toBeUndefined();
  });

  it("is named, with no wait, when the host's pool was made from it", async () => {
    vi.stubEnv("PGHOST", "");
    vi.stubEnv("PGPORT", String(await freePort()));
    const pool = new pg.Pool({ connectionString: undefined });
    const opening = guest({ env: { NODE_ENV: "production", DATABASE_WAIT_SECONDS: "3600" } }, { pool });
    await expect(opening).rejects.toThrow("DATABASE_URL is not set, and the pool that was passed in names no server");
  });
});

describe("a command that opens the database", () => {
  it.each([
    ["migrate", "DATABASE_URL"],
    ["serve", "POSTGRES_URL"],
  ])("stops %s while .env.local has %s", async (command, name) => {
    const cwd = folderWith({ ".env.local": `${name}=postgres://app:HUSH@127.0.0.1:1/app` });
    const { code, stdout, stderr } = await runToEnd([CLI, command], { PORT: "0" }, { cwd });
    expect([code, stdout, readdirSync(cwd)]).toEqual([1, "", [".env.local"]]);
    expect(stderr).toMatch(new RegExp(`has ${name}.*add --env-file .env.local`));
    expect(stderr).not.toContain("HUSH");
  });

  it.each([
    [{ ".env.development.local": "DATABASE_URL=postgres://127.0.0.1:1/app" }, {}, "--env-file .env.development.local"],
    [{}, { VERCEL: "1", CI: "1" }, "is required in a deployed app"],
  ])("does not migrate an embedded database beside %j and %j", async (files, env, advice) => {
    const cwd = folderWith(files);
    const { code, stderr } = await runToEnd([CLI, "migrate"], env, { cwd });
    expect([code, readdirSync(cwd)]).toEqual([1, Object.keys(files)]);
    expect(stderr).toContain(advice);
  });

  it.skipIf(!POSTGRES_URL)("takes the last --env-file before .env, and says which database it opened", async () => {
    const { url } = await postgresStorage();
    const wrong = "DATABASE_URL=not-a-url";
    const cwd = folderWith({ ".env": wrong, first: wrong, ".env.local": `DATABASE_URL="${url}"` });
    const args = [CLI, "--env-file", "first", "migrate", "--env-file=.env.local", "--json"];
    const { stdout, stderr } = await runToEnd(args, {}, { cwd });
    const { host, pathname } = new URL(url);
    expect(stderr).toBe(`Opened the PostgreSQL database ${pathname.slice(1)} at ${host}.\n`);
    expect(await sql(url, "select from rosterd.users")).toEqual([]);
    expect(JSON.parse(stdout).applied.length).toBeGreaterThan(0);
  });

  it.each([
    ["postgres://app:HUSH@db.example.com:6543/app?password=HUSH", "PostgreSQL database app at db.example.com:6543"],
    ["postgres://app:HUSH@/app?host=/run/postgresql", "PostgreSQL database app at /run/postgresql"],
    [undefined, "embedded database in /srv/data"],
  ])("describes %s without credentials", (DATABASE_URL, words) => {
    expect(describeDatabase({ DATABASE_URL, DATA_DIR: "/srv/data" })).toBe(`the ${words}`);
  });
});

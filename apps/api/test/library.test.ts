import { eq, is } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { getTableConfig, getViewConfig, PgView } from "drizzle-orm/pg-core";
import pg from "pg";
import { pino } from "pino";
import { afterEach, describe, expect, it } from "vitest";
import * as tables from "../src/library/drizzle.ts";
import { defineModule, NotFoundError, StartupError, signedInUser } from "../src/library/index.ts";
import { onEveryDatabase } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { ADMIN_TOKEN, createClient } from "./support/client.ts";
import { joined, userCreated, userDeleted } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { restored } from "./support/releases.ts";
import { anyStorage, POSTGRES_URL, postgresStorage } from "./support/storage.ts";

afterEach(closeGuests);
const get = (rosterd, path, token?) =>
  rosterd.fetch(new Request(`http://localhost${path}`, { headers: token && { authorization: `Bearer ${token}` } }));
const moduleOf = (name, compose = (_context) => {}, rest = {}) => defineModule({ name, compose, ...rest });
async function withDatabase(storage, options = {}) {
  let database;
  const probe = moduleOf("probe", (context) => {
    database = context.database;
  });
  const rosterd = await guest(storage, { ...options, modules: [...(options.modules ?? []), probe] });
  return { rosterd, sql: database.query };
}

onEveryDatabase("the library", (createStorage) => {
  it("takes a delivery on any path, and runs its subscribers only when asked to", async () => {
    const heard = [];
    const welcome = moduleOf("welcome", ({ subscribe }) =>
      subscribe({ name: "welcome", on: "user.registered", handle: async ({ user }) => heard.push(user.email) }),
    );
    const rosterd = await guest(await createStorage(), { modules: [welcome] });
    const response = await rosterd.handleWebhook(webhookRequest(userCreated("user_1")));
    expect([response.status, await response.json()]).toEqual([200, { received: true, eventType: "user.created" }]);
    expect(await rosterd.users.get("user_1")).toMatchObject({ email: "user_1@example.com" });
    expect(heard).toEqual([]);
    expect(await rosterd.runJobs({ maxSeconds: 20 })).toEqual({ done: true });
    await rosterd.runJobs();
    expect(heard).toEqual(["user_1@example.com"]);
  });

  it("settles the sign-up race with one row, and does not bring back a deleted user", async () => {
    const rosterd = await guest(await createStorage());
    const [first, , second] = await Promise.all([
      rosterd.users.ensure("user_1"),
      rosterd.handleWebhook(webhookRequest(userCreated("user_1"))),
      rosterd.users.ensure("user_1"),
    ]);
    expect(second.id).toBe(first.id);
    expect(await rosterd.users.get(first.id)).toMatchObject({ email: "user_1@example.com" });
    await rosterd.handleWebhook(webhookRequest(userDeleted("user_1")));
    expect(await rosterd.users.get("user_1")).toBeUndefined();
    await expect(rosterd.users.ensure("user_1")).rejects.toThrow(NotFoundError);
    for (const id of [undefined, null, "", "org_1"])
      await expect(rosterd.users.ensure(id)).rejects.toThrow("The id must");
  });
});

describe("requests", () => {
  it("get the webhook route's refusals", async () => {
    const rosterd = await guest(await anyStorage());
    const statusOf = async (request) => (await rosterd.handleWebhook(request)).status;
    expect(await statusOf(webhookRequest(userCreated("user_1"), { secret: `whsec_${"B".repeat(32)}` }))).toBe(400);
    expect(await statusOf(webhookRequest(JSON.stringify({ filler: "x".repeat(3e6) })))).toBe(413);
    expect(await statusOf(new Request("http://localhost/hook"))).toBe(405);
    const read = webhookRequest(userCreated("user_1"));
    await read.text();
    await expect(rosterd.handleWebhook(read)).rejects.toThrow("read already");
    expect(await rosterd.users.get("user_1")).toBeUndefined();
  });

  it("reach a module's route and the whole API, by fetch and by listen", async () => {
    const routes = async (app) =>
      void app.get("/v1/notes", { config: { access: "session" } }, async (request) => signedInUser(request));
    const env = { ...SESSION_ENV, ADMIN_API_TOKEN: ADMIN_TOKEN };
    const rosterd = await guest(await anyStorage(), { env, modules: [moduleOf("notes", () => ({ routes }))] });
    expect((await get(rosterd, "/v1/notes")).status).toBe(401);
    expect(await (await get(rosterd, "/v1/notes", sessionToken("user_1"))).json()).toMatchObject({
      identityProviderUserId: "user_1",
    });
    expect((await (await get(rosterd, "/v1/users?limit=1", ADMIN_TOKEN)).json()).items).toHaveLength(1);
    const client = createClient(await rosterd.listen());
    expect((await client.feed(joined("orgmem_1", "org_1", "user_1"))).status).toBe("applied");
    expect(await rosterd.organizations.getMembership("org_1", "user_1")).toMatchObject({ id: "orgmem_1" });
    await rosterd.close();
    await expect(client.call("/health")).rejects.toThrow();
    await expect(get(rosterd, "/health")).rejects.toThrow("closed");
  });

  it("find admin routes closed without an admin token, in production too", async () => {
    const rosterd = await guest(await anyStorage(), { env: POSTGRES_URL && { NODE_ENV: "production" } });
    for (const token of [undefined, "undefined", " ", ADMIN_TOKEN])
      expect((await get(rosterd, "/v1/users", token)).status).toBe(401);
  });
});

describe("a module", () => {
  it("has its settings checked with Rosterd's", async () => {
    const parse = (text) => {
      if (!/^\d+$/.test(text)) throw new Error("must be digits");
      return Number(text);
    };
    const given = [];
    const settings = { NOTES_MAX: { parse, default: "5" }, NOTES_KEY: { parse: String, required: true } };
    const modules = [moduleOf("notes", (context) => void given.push(context.settings), { settings })];
    const storage = await anyStorage();
    const error = await guest(storage, { modules, env: { NOTES_MAX: "many", PORT: "high" } }).catch((error) => error);
    expect(error).toBeInstanceOf(StartupError);
    for (const part of ["NOTES_MAX must be digits", "NOTES_KEY", "PORT"]) expect(error.message).toContain(part);
    await guest(storage, { modules, env: { NOTES_KEY: "k" } });
    expect(given).toEqual([{ NOTES_MAX: 5, NOTES_KEY: "k" }]);
  });

  it("has a scheduled job run once when its time has passed", async () => {
    let runs = 0;
    const nightly = (cron) =>
      moduleOf("notes", ({ schedule }) => schedule({ name: "tidy", cron, handle: async () => runs++ }));
    const storage = await anyStorage();
    await expect(guest(storage, { modules: [nightly("often")] })).rejects.toThrow("The schedule notes.tidy");
    const { rosterd, sql } = await withDatabase(storage, { modules: [nightly("0 0 29 2 *")] });
    await rosterd.runJobs();
    expect(runs).toBe(0);
    await sql("update rosterd.schedules set done_until = '2001-01-01' where name like '%tidy'");
    await rosterd.runJobs();
    await rosterd.runJobs();
    expect(runs).toBe(1);
  });

  it("leaves its job for the next time when runJobs runs out of time", async () => {
    const handle = (_event, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject));
    const slow = moduleOf("slow", ({ subscribe }) => subscribe({ name: "slow", on: "user.registered", handle }));
    const { rosterd, sql } = await withDatabase(await anyStorage(), { modules: [slow] });
    await rosterd.handleWebhook(webhookRequest(userCreated("user_1")));
    expect(await rosterd.runJobs({ maxSeconds: 1 })).toEqual({ done: false });
    const states = () => sql("select state::text from rosterd_jobs.job where name like '%slow'");
    await expect.poll(states).toEqual([{ state: expect.stringMatching(/created|retry/) }]);
  });

  it("has migrations that clash with nobody's, and that only a process with the module minds", async () => {
    const creating = (name, ...ids) =>
      moduleOf(name, undefined, { migrations: ids.map((id, n) => ({ id, sql: `create table ${name}${n} ()` })) });
    const storage = await anyStorage();
    const { rosterd, sql } = await withDatabase(storage, {
      modules: [creating("users", "users/001-create", "b"), creating("other", "b")],
    });
    expect(await sql("select from users0, users1, other0")).toEqual([]);
    await rosterd.close();
    await (await guest(storage)).close();
    await expect(guest(storage, { modules: [creating("users", "users/001-create")] })).rejects.toThrow(/users.*\bb\b/);
    await expect(guest(storage, { modules: [creating("a"), creating("a")] })).rejects.toThrow(
      "Two modules are named a",
    );
  });

  it("does not repeat a migration that release 0.1.0 ran for it", async () => {
    const migrations = [{ id: "notes/001-create", sql: "create table rosterd.notes (id int)" }];
    const storage = await restored(anyStorage, "0.1.0", (sql) =>
      sql(
        `${migrations[0].sql}; insert into rosterd.notes values (7); insert into rosterd.migrations (id) values ('notes/001-create')`,
      ),
    );
    await (await guest(storage)).close();
    const { sql } = await withDatabase(storage, { modules: [moduleOf("notes", undefined, { migrations })] });
    expect(await sql("select id from rosterd.notes")).toEqual([{ id: 7 }]);
  });
});

it("keeps two in one process apart, down to their secrets and logs", async () => {
  const secret = `whsec_${"C".repeat(32)}`;
  const lines = [[], []];
  const [one, two] = await Promise.all(
    [{}, { CLERK_WEBHOOK_SIGNING_SECRET: secret }].map(async (env, n) =>
      guest(await anyStorage(), { env, logger: pino({}, { write: (line) => lines[n].push(JSON.parse(line)) }) }),
    ),
  );
  await Promise.all([
    one.handleWebhook(webhookRequest(userCreated("user_1"))),
    two.handleWebhook(webhookRequest(userCreated("user_2"), { secret })),
    get(one, "/only_one"),
    get(two, "/only_two"),
  ]);
  expect([await one.users.get("user_2"), await two.users.get("user_1")]).toEqual([undefined, undefined]);
  expect(lines.map((own) => [...new Set(JSON.stringify(own).match(/only_(one|two)/g))])).toEqual([
    ["only_one"],
    ["only_two"],
  ]);
  await one.close();
  expect((await two.handleWebhook(webhookRequest(userCreated("user_1")))).status).toBe(400);
  expect((await two.handleWebhook(webhookRequest(userCreated("user_1"), { secret }))).status).toBe(200);
});

describe.skipIf(!POSTGRES_URL)("with the host's pool", () => {
  it("works through one connection, changes nothing of it, and leaves it open", async () => {
    const pool = new pg.Pool({ connectionString: (await postgresStorage()).url, max: 1 });
    const state = async () =>
      (
        await pool.query(
          "select '2026-01-01'::timestamptz as at, array(select name || setting from pg_settings where name !~ 'plpgsql')",
        )
      ).rows;
    const before = await state();
    const rosterd = await guest({}, { pool });
    await Promise.all(["user_1", "user_2"].map((id) => rosterd.handleWebhook(webhookRequest(userCreated(id)))));
    await rosterd.runJobs();
    expect((await rosterd.users.get("user_1")).createdAt).toBe("2026-01-01T00:00:00.000Z");
    await rosterd.close();
    expect(await state()).toEqual(before);
    const { users } = tables;
    expect(await drizzle(pool).select().from(users).where(eq(users.identityProviderUserId, "user_2"))).toMatchObject([
      { emails: ["user_2@example.com"], createdAt: new Date("2026-01-01") },
    ]);
    await pool.end();
  });
});

it("has Drizzle tables and views that are the real ones, but for the columns that the merge rules keep", async () => {
  const { sql } = await withDatabase(await anyStorage());
  const internal = [
    "version",
    "provenance",
    "first_seen_at",
    "address_digest",
    "oauth_accounts",
    "enterprise_accounts",
    "wallets",
    "other_verified_emails",
  ];
  expect(Object.keys(tables)).toHaveLength(18);
  for (const each of Object.values(tables)) {
    const isView = is(each, PgView);
    const {
      schema,
      name,
      selectedFields,
      columns = Object.values(selectedFields),
    } = isView ? getViewConfig(each) : getTableConfig(each);
    const real = await sql(
      `select attname as name, format_type(atttypid, atttypmod) as type, attnotnull as "notNull" from pg_attribute
       where attrelid = $1::regclass and attnum > 0 and not attisdropped and attname <> all ($2)`,
      [`${schema}.${name}`, internal],
    );
    const declared = columns.map((column) => ({
      name: column.name,
      type: column.getSQLType(),
      notNull: column.notNull && !isView,
    }));
    expect(new Set(declared)).toEqual(new Set(real));
  }
});

import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { migrate, openDatabase } from "@rosterd/database";
import { logger } from "@rosterd/kernel";
import pg from "pg";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { userCreated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";

logger.level = "silent";
afterEach(closeGuests);

function fatalError(message) {
  const fields = Buffer.from(`SFATAL\0CXX000\0M${message}\0\0`);
  const head = Buffer.from("E0000");
  head.writeInt32BE(fields.length + 4, 1);
  return Buffer.concat([head, fields]);
}

/** A proxy on loopback whose connections end without the client noticing until it next writes, as after a freeze. */
async function startProxy(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: "127.0.0.1", port: Number(url.port) };
  const open = new Map();
  const refusals = [];
  const server = createServer((client) => {
    client.on("error", () => {});
    if (refusals.length > 0) return client.once("data", () => client.end(fatalError(refusals.shift())));
    const database = connect(target).on("error", () => {});
    open.set(client, database);
    client.on("close", () => open.delete(client) && database.destroy());
    client.pipe(database).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return {
    url: Object.assign(url, { port: server.address().port, search: "sslmode=disable" }).href,
    refusals,
    async closeUnnoticed() {
      await sleep(80);
      for (const [client, database] of open) {
        client
          .unpipe()
          .once("data", () => client.resetAndDestroy())
          .resume();
        database.unpipe().destroy();
      }
      return open.size;
    },
    loseReplyTo(text) {
      for (const [client, database] of open) {
        client.on("data", (chunk) => {
          if (chunk.includes(text))
            database
              .unpipe()
              .once("data", () => client.destroy())
              .resume();
        });
      }
    },
  };
}

describe.skipIf(!POSTGRES_URL)("a database that closes connections, or has limits of its own", () => {
  let storage;
  beforeAll(async () => {
    storage = await postgresStorage();
    await sql(
      storage.url,
      `create table notes (text text);
      create function add_note(text) returns void language sql as 'insert into notes values ($1)'`,
    );
  });
  afterAll(() => storage.drop());
  const countOf = async (text) => (await sql(storage.url, "select from notes where text = $1", [text])).length;

  async function open(options) {
    const database = await openDatabase({ poolSize: 4, ...options });
    onTestFinished(database.close);
    return database;
  }
  function hostPool(url) {
    const pool = new pg.Pool({ connectionString: url, max: 4 }).on("error", () => {});
    onTestFinished(() => pool.end());
    return pool;
  }

  it.each(["its own pool", "a host's pool"])("runs each statement once when all of %s was closed", async (whose) => {
    const proxy = await startProxy(storage.url);
    const database = await open(whose === "its own pool" ? { url: proxy.url } : { pool: hostPool(proxy.url) });
    let transactions = 0;
    for (const work of [
      async () => expect(await database.query("select $1::int as n", [1])).toEqual([{ n: 1 }]),
      async () => expect(await database.query("select 2 as n")).toEqual([{ n: 2 }]),
      () => database.query("insert into notes values ($1)", [whose]),
      () => database.transaction((tx) => ++transactions && tx.query("insert into notes values ($1)", [whose])),
    ]) {
      await Promise.all([1, 2, 3, 4].map(() => database.query("select pg_sleep(0.02)")));
      expect(await proxy.closeUnnoticed()).toBe(4);
      await work();
    }
    expect([await countOf(whose), transactions]).toEqual([2, 1]);
  });

  it("takes a delivery and answers a look-up after its connections were closed", async () => {
    const proxy = await startProxy(storage.url);
    const rosterd = await guest({ env: { DATABASE_URL: proxy.url } });
    await proxy.closeUnnoticed();
    expect((await rosterd.handleWebhook(webhookRequest(userCreated("user_1")))).status).toBe(200);
    await proxy.closeUnnoticed();
    expect(await rosterd.users.get("user_1")).toMatchObject({ identityProviderUserId: "user_1" });
  });

  it.each(["insert into notes values ($1)", "select add_note($1)"])(
    "does not write twice when the reply to %s is lost",
    async (text) => {
      const proxy = await startProxy(storage.url);
      const database = await open({ url: proxy.url });
      proxy.loseReplyTo(text);
      await expect(database.query(text, [text])).rejects.toThrow("unavailable");
      expect(await countOf(text)).toBe(1);
    },
  );

  it("waits out a pooler whose own look-up of the password fails, but not an unknown user", async () => {
    const proxy = await startProxy(storage.url);
    proxy.refusals.push(
      "(EAUTHQUERY) authentication query failed: connection to database not available",
      "(EAUTHQUERY) auth_query secret check timed out",
    );
    await open({ url: proxy.url, waitSeconds: 30 });
    expect(proxy.refusals).toEqual([]);
    proxy.refusals.push("(EAUTHQUERY) user not found in the database");
    await expect(open({ url: proxy.url, waitSeconds: 30 })).rejects.toThrow("user not found");
  });

  it("finishes statements, transactions and migrations that outlast the server's statement_timeout", async () => {
    const limited = await postgresStorage();
    onTestFinished(limited.drop);
    const database = await open({ url: `${limited.url}?options=-c%20statement_timeout%3D100` });
    const slow = "select 1 as n from pg_sleep(0.2)";
    const results = await Promise.all([
      database.query(slow),
      database.query(`${slow} where $1`, [true]),
      database.transaction((tx) => tx.query(slow)),
      migrate(database, { release: "1.0.0", migrations: [{ id: "slow/001", sql: slow }], definitions: [] }),
    ]);
    expect(results).toEqual([[{ n: 1 }], [{ n: 1 }], [{ n: 1 }], expect.arrayContaining(["slow/001"])]);
    const { rows } = await database.withConnection((client) => client.query("show statement_timeout"));
    expect(rows).toEqual([{ statement_timeout: "100ms" }]);
  });
});

import { once } from "node:events";
import { createServer } from "node:net";
import { createSharedCommit, migrate, openDatabase, rowList } from "@rosterd/database";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { OWN_SCHEMA } from "../src/app/schema.ts";
import { onEitherDatabase } from "./support/app.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";

const open = ({ env }) => openDatabase({ url: env.DATABASE_URL, dataDir: env.DATA_DIR, poolSize: 10 });

const counters = {
  id: "test/001",
  sql: "create table counters (id text primary key, n int check (n < 1000), tx text)",
};
const schemaWith = (...more) => ({ ...OWN_SCHEMA, migrations: [...OWN_SCHEMA.migrations, ...more] });

/** A unit reads with the statements in `reads`, and its `decide` turns their rows into the statements that it writes. */
function sharedCommitOn(database) {
  return createSharedCommit(database, async (units, transaction) => {
    const all = units.map(({ work }) => work);
    const read = await transaction.lockAndRead(
      all.flatMap(({ keys }) => keys),
      all.flatMap(({ reads = [] }) => reads),
    );
    const results = all.map(({ reads = [] }) => read.splice(0, reads.length));
    await transaction.writeAndCommit(all.flatMap(({ decide }, index) => decide?.(results[index]) ?? []));
    return results;
  });
}
const write = (id, n) => ({
  name: "write counter",
  text: "insert into counters values ($1, $2, txid_current()) on conflict (id) do update set n = excluded.n",
  values: [id, n],
});
const add = (commit, id, amount = 1) =>
  commit({
    keys: [id],
    reads: [{ name: "read counter", text: "select n from counters where id = $1", values: [id] }],
    decide: ([[row]]) => [write(id, (row?.n ?? 0) + amount)],
  });
const readWith = async (commit, statement) => (await commit({ keys: [], reads: [statement] }))[0][0];

onEitherDatabase("the database package", (createStorage) => {
  let storage;
  let database;
  let commit;
  beforeAll(async () => {
    storage = await createStorage();
    database = await open(storage);
    await migrate(database, schemaWith(counters));
    commit = sharedCommitOn(database);
  });
  afterAll(async () => {
    await database.close();
    await storage.drop();
  });
  const rows = (prefix) =>
    database.query("select id, n, tx from counters where starts_with(id, $1) order by id", [prefix]);

  it("commits concurrent units together", async () => {
    await Promise.all(Array.from({ length: 30 }, (_, n) => add(commit, `shared${n}`)));
    const stored = await rows("shared");
    expect([stored.length, new Set(stored.map(({ tx }) => tx)).size]).toEqual([30, 1]);
  });

  it("drops all of a failed unit's writes, and none of its neighbours'", async () => {
    const throwing = commit({
      keys: ["apart2"],
      decide() {
        throw new Error("changed its mind");
      },
    });
    const settled = await Promise.allSettled([
      add(commit, "apart0"),
      add(commit, "apart1", 5000),
      throwing,
      add(commit, "apart3"),
    ]);
    expect(settled.map(({ reason }) => reason?.code ?? reason?.message)).toEqual([
      undefined,
      "23514",
      "changed its mind",
      undefined,
    ]);
    expect(await rows("apart")).toMatchObject([
      { id: "apart0", n: 1 },
      { id: "apart3", n: 1 },
    ]);
  });

  it("prepares a statement again when its first use fell into a failed transaction", async () => {
    const late = { name: "late", text: "insert into counters (id, n) values ('late', 1)" };
    const failing = commit({ keys: ["late"], decide: () => [write("other", 5000), late] });
    await expect(failing).rejects.toMatchObject({ code: "23514" });
    await commit({ keys: ["late"], decide: () => [late] });
    expect(await rows("late")).toMatchObject([{ n: 1 }]);
  });

  it("prepares a statement again when the type of its result has changed", async () => {
    await database.query("create table changing as select 7 as value");
    const load = { name: "changing", text: "select value from changing" };
    expect(await readWith(commit, load)).toEqual({ value: 7 });
    await database.query("alter table changing alter value type text");
    await expect(readWith(commit, load)).rejects.toMatchObject({ code: "0A000" });
    expect(await readWith(commit, load)).toEqual({ value: "7" });
  });

  it("gives each of the statements that share a round trip its own rows, typed alike on every use", async () => {
    const lookup = (name, text) => ({ name, text });
    const lookups = [
      lookup("typed", `select null as a, '{"b":[1]}'::jsonb as b, '{x,y}'::text[] as c, 'epoch'::timestamptz as d`),
      lookup("none", "select 1 as a where false"),
      lookup(undefined, "select generate_series(1, 2) as a"),
    ];
    for (const _use of [1, 2]) {
      expect(await commit({ keys: [], reads: lookups })).toEqual([
        [{ a: null, b: { b: [1] }, c: ["x", "y"], d: "1970-01-01T00:00:00.000Z" }],
        [],
        [{ a: 1 }, { a: 2 }],
      ]);
    }
  });

  it.each([
    ["PostgreSQL", { text: "select 1 / 0" }, "division by zero"],
    ["the driver", { text: "select $1::text", values: [{ unwritable: 1n }] }, "BigInt"],
  ])("commits nothing of a unit whose last statement is refused by %s", async (id, statement, message) => {
    await expect(commit({ keys: [id], decide: () => [write(id, 5), statement] })).rejects.toThrow(message);
    await add(commit, id);
    expect(await rows(id)).toMatchObject([{ n: 1 }]);
  });

  it("hands a list of rows to a statement with every value as it was", async () => {
    const list = rowList({
      text: "text",
      n: "float8",
      flag: "boolean",
      at: "timestamptz",
      texts: "text[]",
      json: "jsonb",
    });
    const odd = ['"', "\\", "{a,b}", "NULL", "null", "", " \n\t", "é😀\u0001"];
    const given = [
      ...odd.map((text) => ({
        text,
        n: 2 ** 53 - 1,
        flag: true,
        at: null,
        texts: [text, "b"],
        json: { [text]: [text, null] },
      })),
      { text: null, n: 0, flag: false, at: "2026-01-02T03:04:05.006Z", texts: [], json: [] },
    ];
    expect(await database.query(list.select, [list.encode(given)])).toEqual(given);
    expect(await database.query(list.select, [list.encode([])])).toEqual([]);
    const nulls = `select r is null as "allNull" from (${list.select}) r`;
    expect(await database.query(nulls, [list.encode([{ json: null }])])).toEqual([{ allNull: true }]);
  });

  it("does not call a transaction committed when its work swallowed a failure", async () => {
    await expect(database.transaction((tx) => tx.query("select 1 / 0").catch(() => {}))).rejects.toThrow("rolled back");
  });

  it("runs what cannot run in a transaction, and lets a transaction choose its isolation", async () => {
    await database.query("vacuum counters");
    const level = await database.transaction(async (tx) => {
      await tx.query("set transaction isolation level serializable");
      return tx.query("show transaction_isolation");
    });
    expect(level).toEqual([{ transaction_isolation: "serializable" }]);
  });

  it("takes a time that it cannot read for an error, never for null", async () => {
    const inGerman = "set local DateStyle = German; select now() as at";
    const infinite = { text: "select $1::timestamptz as at", values: ["infinity"] };
    for (const read of [
      () => database.query(inGerman),
      () => database.query(inGerman.replace("now()", "current_date")),
      () => database.query(infinite.text, infinite.values),
      () => database.transaction((tx) => tx.query(infinite.text, infinite.values)),
      () => readWith(commit, infinite),
    ]) {
      await expect(read()).rejects.toThrow("a time that cannot be read");
    }
  });

  it("applies each migration once, and none of a set that fails", async () => {
    const known = schemaWith(counters);
    expect(await migrate(database, known)).toEqual([]);
    const more = [
      { id: "test/002", sql: "create table half (id int)" },
      { id: "test/003", sql: "nonsense" },
    ];
    await expect(migrate(database, schemaWith(counters, ...more))).rejects.toThrow("syntax");
    expect(await database.query("select to_regclass('half') as found")).toEqual([{ found: null }]);
  });

  it("refuses a database from a newer release", async () => {
    await expect(migrate(database, OWN_SCHEMA)).rejects.toThrow(/newer release.*test\/001/);
  });
});

it("survives a connection that is ended in the same packet that opens it", async () => {
  const message = (type, body) =>
    Buffer.concat([Buffer.from(type), Buffer.from([0, 0, 0, body.length + 4]), Buffer.from(body)]);
  const packet = Buffer.concat([
    message("R", "\0\0\0\0"),
    message("Z", "I"),
    message("E", "SFATAL\0C57P01\0Mterminating\0\0"),
  ]);
  const server = createServer((socket) => socket.on("error", () => {}).once("data", () => socket.end(packet)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const env = { DATABASE_URL: `postgres://me@127.0.0.1:${server.address().port}/db` };
  await expect(open({ env })).rejects.toThrow("The database is unavailable");
  server.close();
});

describe.skipIf(!POSTGRES_URL)("several instances on one PostgreSQL", () => {
  let storage;
  let instances;
  beforeAll(async () => {
    storage = await postgresStorage();
    instances = await Promise.all([1, 2, 3].map(() => open(storage)));
  });
  afterAll(async () => {
    await Promise.all(instances.map((database) => database.close()));
    await storage.drop();
  });

  it("migrate once when they start together", async () => {
    const applied = await Promise.all(
      instances.map((database) => migrate(database, { ...OWN_SCHEMA, migrations: [counters], definitions: [] })),
    );
    expect(applied.flat()).toEqual([
      "database/001-modules-apart",
      "database/002-schedules",
      "database/003-definitions",
      "test/001",
    ]);
  });

  it("lose no update when they take the same keys in opposite orders", async () => {
    const keys = Array.from({ length: 20 }, (_, n) => `k${n}`);
    const rounds = async (commit, order) => {
      for (let round = 0; round < 10; round++) await Promise.all(order.map((key) => add(commit, key)));
    };
    await Promise.all(
      instances.map((database, n) => rounds(sharedCommitOn(database), n % 2 ? keys : keys.toReversed())),
    );
    expect(await instances[0].query("select distinct n from counters")).toEqual([{ n: 30 }]);
  });

  it("go on when a prepared statement has been taken from their session", async () => {
    const database = await openDatabase({ url: storage.url, poolSize: 1 });
    const commit = sharedCommitOn(database);
    await add(commit, "forgotten");
    await database.query("deallocate all");
    await add(commit, "forgotten");
    expect(await database.query("select n from counters where id = 'forgotten'")).toEqual([{ n: 2 }]);
    await database.close();
  });

  it("have PostgreSQL watch for a vanished host, and leave their settings in the transaction", async () => {
    const database = await open(storage);
    const text = "select current_setting('tcp_keepalives_idle') as idle, current_setting('enable_seqscan') as scans";
    expect(await readWith(sharedCommitOn(database), { text })).toEqual({ idle: "10", scans: "off" });
    expect(await database.query(text)).toEqual(await sql(storage.url, text));
    await database.close();
  });

  it("turn away only the unit whose row another transaction has locked", async () => {
    const commit = sharedCommitOn(instances[0]);
    const settled = await instances[1].transaction(async (tx) => {
      await tx.query("select from counters where id = 'k0' for update");
      return Promise.allSettled([add(commit, "k0"), add(commit, "k1")]);
    });
    expect(settled.map(({ reason }) => reason?.code)).toEqual(["unavailable", undefined]);
  });
});

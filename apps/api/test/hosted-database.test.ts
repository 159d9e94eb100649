import { afterEach, describe, expect, it } from "vitest";
import { startClerk } from "./support/clerk.ts";
import { joined, T0, userCreated, userDeleted, userUpdated } from "./support/events.ts";
import { exerciseEverything } from "./support/everything.ts";
import { userLink, userTableSql } from "./support/linked-table.ts";
import { startLinkedApp } from "./support/links.ts";
import { HAS_POOLER, POOLER_CONNECTIONS, pooledStorage } from "./support/pooler.ts";
import { distantStorage } from "./support/relay.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";
import { mirrorOf } from "./support/sync.ts";

let app;
let clerk;
afterEach(async () => {
  await app?.stop();
  clerk?.close();
});

async function startWithEverything(storage, env = {}) {
  const heard = [];
  clerk = await startClerk();
  app = await startLinkedApp(storage, { ...clerk.env, ...env }, ({ subscribe }) =>
    subscribe({ name: "new-users", on: "user.registered", handle: async ({ subjectId }) => heard.push(subjectId) }),
  );
  await exerciseEverything(app, clerk, heard);
}

it.skipIf(!HAS_POOLER)(
  "migrates, takes deliveries, runs jobs and syncs behind PgBouncer, and leaves nothing in a session",
  async () => {
    await startWithEverything(pooledStorage);
    expect((await app.admin("/v1/doctor")).body.checks[0]).toMatchObject({
      status: "ok",
      detail: expect.stringContaining("pooler"),
    });
    await app.sql(userTableSql());
    await app.apply(userLink());
    await app.feed(userCreated("user_linked"));
    expect(await app.sql(`select from "User" where "clerkId" = 'user_linked'`)).toHaveLength(1);

    // PgBouncer itself sets the first two for each client.
    const left = `select pg_backend_pid() as pid, pg_sleep(0.3),
    array(select name from pg_settings where source = 'session' and name not in ('application_name', 'client_encoding')) as settings,
    array(select name from pg_prepared_statements) as statements, current_setting('tcp_keepalives_idle') as keepalive,
    (select count(*)::int from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()) as locks`;
    const [{ keepalive }] = await sql(app.storage.url, left);
    const sessions = (
      await Promise.all(Array.from({ length: POOLER_CONNECTIONS }, () => sql(app.storage.env.DATABASE_URL, left)))
    ).flat();
    expect(new Set(sessions.map(({ pid }) => pid)).size).toBe(POOLER_CONNECTIONS);
    for (const session of sessions)
      expect(session).toMatchObject({ settings: [], statements: [], keepalive, locks: 0 });
  },
);

it.skipIf(!POSTGRES_URL).each([1, 2, 5])("does everything within %i connections", async (size) => {
  await startWithEverything(() => distantStorage(2), { DATABASE_POOL_SIZE: String(size), IDLE_POLL_SECONDS: "0" });
  expect(app.storage.relay.mostConnections).toBe(size);
});

const ODD_SETTINGS = `
  create schema odd;
  create function odd.now() returns timestamptz as $$ select timestamptz '2001-01-01Z' $$ language sql;
  create function odd.lower(text) returns text as $$ select text 'x' $$ language sql;
  alter database % set DateStyle = 'SQL, DMY';
  alter database % set TimeZone = 'Asia/Kathmandu';
  alter database % set IntervalStyle = sql_standard;
  alter database % set search_path = odd, pg_catalog;
  alter database % set default_transaction_isolation = serializable;
  alter database % set standard_conforming_strings = off;
  alter database % set extra_float_digits = -15`;

describe.each([
  ["directly", postgresStorage, POSTGRES_URL],
  ["behind PgBouncer", pooledStorage, HAS_POOLER],
])("a server with odd settings, %s", (_way, createStorage, isThere) => {
  async function oddStorage() {
    const storage = await createStorage();
    await sql(storage.url, ODD_SETTINGS.replaceAll("%", new URL(storage.url).pathname.slice(1)));
    await storage.restart?.();
    return storage;
  }

  it.skipIf(!isThere)("gives the same results as any other", async () => {
    await startWithEverything(oddStorage);
    expect(await sql(app.storage.env.DATABASE_URL, "show DateStyle")).toEqual([{ DateStyle: "SQL, DMY" }]);

    await app.feed(userCreated("user_gone"), joined("orgmem_gone", "org_0", "user_gone"), userDeleted("user_gone"));
    expect((await app.feed(userUpdated("user_gone"))).status).toBe("stale");
    expect((await mirrorOf(app.sql)).join()).not.toContain("gone");

    const { receivedAt } = await app.feed(userCreated("user_dated", { created_at: T0 + 40 * 86_400_000 + 7 }));
    expect(await app.all("/v1/users?email=USER_DATED@example.com")).toMatchObject([
      { createdAt: "2026-02-10T00:00:00.007Z" },
    ]);
    const { hours, lastDeliveryAt } = (await app.admin("/v1/status")).body;
    expect([lastDeliveryAt, hours.at(-1).hour]).toEqual([receivedAt, expect.stringMatching(/:00:00.000Z$/)]);
    expect(Math.abs(Date.parse(hours.at(-1).hour) - Date.now())).toBeLessThan(3_700_000);
    expect((await app.all("/v1/deliveries", 7)).length).toBe((await app.all("/v1/deliveries")).length);

    const text = "select 1234.5::float8 as n, interval '1 day 2 s' as span, current_setting($1) as isolation";
    const expected = [{ n: 1234.5, span: { days: 1, seconds: 2 }, isolation: "read committed" }];
    expect(await app.sql(text, ["transaction_isolation"])).toMatchObject(expected);
    expect(await app.sql(text.replace("$1", "'transaction_isolation'"))).toMatchObject(expected);
  });
});

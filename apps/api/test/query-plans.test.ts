import { setTimeout as sleep } from "node:timers/promises";
import { openDatabase } from "@rosterd/database";
import { expect, it, onTestFinished } from "vitest";
import { createOutboxStore } from "../src/modules/endpoints/adapters/postgres/outbox-store.ts";
import { startApp } from "./support/app.ts";
import { joined, organizationDeleted, userCreated, userDeleted } from "./support/events.ts";
import { userLink, userTableSql } from "./support/linked-table.ts";
import { startLinkedApp } from "./support/links.ts";
import { explainReads, seedUsers } from "./support/seed.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";

// The benchmark prints the same plans at 1,000,000 users.
it.skipIf(!POSTGRES_URL)("reads users through indexes", async () => {
  const app = await startApp(postgresStorage);
  await seedUsers(app.storage.url, 50_000);
  expect(await explainReads(app.storage.url, 50_000)).toMatchObject([
    { scansTable: false, indexes: ["users_pkey", "users_identity_provider_user_id_key"] },
    { scansTable: false, indexes: ["users_email"] },
    { scansTable: false, indexes: ["users_email", "users_name", "users_last_name", "users_username"] },
    ...["users_external_id", "users_username", "users_phone", "users_pkey"].map((index) => ({
      scansTable: false,
      indexes: [index],
    })),
  ]);
  await app.stop();
});

it.skipIf(!POSTGRES_URL).for([0, 1])("outgrows the plans that it made for tables of %i rows", async (count) => {
  // Plans and unreported statistics belong to a connection.
  const app = await startApp(postgresStorage, { DATABASE_POOL_SIZE: "1" });
  const { url } = app.storage;
  const tables = ["users", "organizations", "memberships", "deliveries"];
  const story = (n) =>
    app.feed(
      userCreated(`user_${n}`),
      joined(`m_${n}`, `org_${n}`, `user_${n}`),
      userDeleted(`user_${n}`),
      organizationDeleted(`org_${n}`),
    );
  async function rowsRead() {
    await app.sql("select pg_stat_force_next_flush()");
    const query = "select sum(seq_tup_read + idx_tup_fetch)::int from pg_stat_user_tables where relname = any($1)";
    return (await app.sql(query, [tables]))[0].sum;
  }

  for (const table of tables) await sql(url, `alter table rosterd.${table} set (autovacuum_enabled = off)`);
  if (count) await story("analyzed");
  await sql(url, "analyze");
  await story("planned");
  const ids = "generate_series(1, 5000) n, concat(n) id";
  await sql(
    url,
    `insert into rosterd.users (id, identity_provider_user_id) select id, id from ${ids};
     insert into rosterd.organizations (id) select id from ${ids};
     insert into rosterd.memberships (id, organization_id, identity_provider_user_id) select id, id, id from ${ids};
     insert into rosterd.deliveries (id, subject_id, related_user_id, type, status, payload, attempts)
     select id, id, id, '', '', '', 1 from ${ids}`,
  );
  for (let n = 0; n < 64; n++) await story(n);

  const before = await rowsRead();
  await story("measured");
  expect((await rowsRead()) - before).toSatisfy((rows) => rows > 0 && rows < 500);
  await app.stop();
});

it.skipIf(!POSTGRES_URL)(
  "finds an endpoint's next messages without rereading them, whatever the statistics",
  async () => {
    const app = await startApp(postgresStorage);
    const database = await openDatabase({ url: app.storage.url, poolSize: 1 });
    onTestFinished(() => database.close().finally(app.stop));
    const add = (endpoint, count, subjects) =>
      database.query(
        `insert into rosterd.endpoint_messages (endpoint_id, position, id, type, source, subject_id, occurred_at, attempts)
       select $1, n, n, '', '', n % $3, now(), 0 from generate_series(1, $2::int) n`,
        [endpoint, count, subjects],
      );
    async function rowsRead() {
      await database.query("select pg_stat_force_next_flush()");
      const query = "select (seq_tup_read + idx_tup_fetch)::int as count from pg_stat_user_tables where relname = $1";
      return (await database.query(query, ["endpoint_messages"]))[0].count;
    }
    await database.query(`
    alter table rosterd.endpoint_messages set (autovacuum_enabled = off);
    insert into rosterd.endpoints (id, url, secret, position, paused_because)
    select id, '', '', 0, 'admin' from unnest('{old,new}'::text[]) id`);

    for (const analyzed of [undefined, 0, 1, 1000]) {
      for (const subjects of [10, 2000]) {
        await database.query("truncate rosterd.endpoint_messages");
        await add("old", analyzed ?? 0, subjects);
        if (analyzed !== undefined) await database.query("analyze rosterd.endpoint_messages");
        await add("new", 2000, subjects);
        const before = await rowsRead();
        expect(await createOutboxStore(database).loadHeads("new")).toHaveLength(Math.min(subjects, 256));
        expect.soft((await rowsRead()) - before, `${analyzed} analyzed, ${subjects} subjects`).toBeLessThan(12_000);
      }
    }
  },
);

it.skipIf(!POSTGRES_URL)(
  "keeps a link's statement prepared, but not with the plan that it made for a tiny table",
  async () => {
    const app = await startLinkedApp(postgresStorage, { DATABASE_POOL_SIZE: "1" });
    onTestFinished(app.stop);
    await app.sql(`${userTableSql()}; alter table "User" set (autovacuum_enabled = off)`);
    await app.apply(userLink());
    await app.feed(userCreated("user_first"));
    await app.sql(`analyze "User"`);
    // PostgreSQL keeps a plan from the sixth use on. On a slow machine, it takes more than one try to get there in a second.
    const keptPlans =
      "select from pg_prepared_statements where starts_with(name, 'rosterd_link_') and generic_plans > 0";
    let sent = 0;
    await expect
      .poll(() => app.feed(userCreated(`user_${sent++}`)).then(() => app.sql(keptPlans)), {
        interval: 1,
        timeout: 20_000,
      })
      .toHaveLength(1);
    // This prepares a second statement, which nothing uses again.
    await app.feed(userDeleted("user_first"));

    await sql(
      app.storage.url,
      `insert into "User" select n, n, n, null, null, 0, now() from generate_series(1, 20000) n`,
    );
    await sleep(1100);
    await app.feed(userCreated("user_last"));
    expect(await app.row("user_last")).toBeDefined();
    expect(await app.sql("select from pg_prepared_statements where starts_with(name, 'rosterd_link_')")).toHaveLength(
      1,
    );
    await app.sql("select pg_stat_force_next_flush()");
    const [{ read }] = await app.sql(
      "select seq_tup_read::int as read from pg_stat_user_tables where relname = 'User'",
    );
    expect(read).toBeLessThan(20_000);
  },
);

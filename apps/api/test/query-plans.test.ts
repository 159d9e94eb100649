import { expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { joined, organizationDeleted, userCreated, userDeleted } from "./support/events.ts";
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

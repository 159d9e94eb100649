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
    { scansTable: false, indexes: ["users_pkey"] },
  ]);
  await app.stop();
});

it.skipIf(!POSTGRES_URL)("applies events through indexes, with plans made while the tables were tiny", async () => {
  const storage = await postgresStorage();
  const app = await startApp(async () => ({ ...storage, drop() {} }));
  const story = (n) =>
    app.feed(userCreated(`user_${n}`), joined(`m_${n}`, `org_${n}`, `user_${n}`), userDeleted(`user_${n}`), organizationDeleted(`org_${n}`));
  const tables = ["users", "organizations", "memberships", "deliveries"];
  for (const table of tables) await sql(storage.url, `alter table rosterd.${table} set (autovacuum_enabled = off)`);
  await story("first");
  await sql(storage.url, "analyze");
  await story("second");
  await sql(
    storage.url,
    `create temporary view ids as select n::text as id from generate_series(1, 5000) n;
     insert into rosterd.users (id, identity_provider_user_id) select id, id from ids;
     insert into rosterd.organizations (id) select id from ids;
     insert into rosterd.memberships (id, organization_id, identity_provider_user_id) select id, id, id from ids;
     insert into rosterd.deliveries (id, subject_id, related_user_id, type, status, payload) select id, id, id, '', '', '' from ids`,
  );
  expect((await story("third")).status).toBe("applied");
  // A connection reports what it has read when it ends.
  await app.stop();
  const others = "select from pg_stat_activity where datname = current_database() and application_name = 'rosterd'";
  await expect.poll(() => sql(storage.url, others)).toEqual([]);
  const read = await sql(
    storage.url,
    "select (seq_tup_read + idx_tup_fetch)::int as rows from pg_stat_user_tables where schemaname = 'rosterd' and relname = any($1)",
    [tables],
  );
  expect(read.map(({ rows }) => rows > 0 && rows < 100)).toEqual([true, true, true, true]);
  await storage.drop();
});

import { expect, it, onTestFinished } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startApp } from "../support/app.ts";
import { joined, organizationDeleted, userCreated } from "../support/events.ts";
import { migratedPostgresStorage, postgresStorage, sql } from "../support/storage.ts";

it("finishes an organization's delete that outlasts its request, while other deliveries go on", async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.destroy);
  const app = await startApp(() => postgresStorage(cluster.url));
  onTestFinished(() => app.stop());
  await app.feed(joined("orgmem_1", "org_large", "user_1"));
  // In place of the members that would take this long.
  await app.sql(`
    create function slowly() returns trigger language plpgsql as $$ begin perform pg_sleep(11); return new; end $$;
    create trigger slowly before update on rosterd.memberships for each row execute function slowly()`);
  const live = () => app.sql("select id from rosterd.memberships where deleted_at is null");

  const remove = () => app.deliver(organizationDeleted("org_large"), { id: "msg_delete" });
  const removing = remove();
  await expect
    .poll(() => app.sql("select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'"))
    .toHaveLength(1);
  const late = app.deliver(joined("orgmem_late", "org_large", "user_2"));
  const others = await Promise.all(Array.from({ length: 20 }, (_, n) => app.deliver(userCreated(`user_other${n}`))));
  expect(new Set(others.map(({ status }) => status))).toEqual(new Set([200]));
  expect(
    await app.sql("select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"),
  ).toEqual([]);
  expect([(await removing).status, await live()]).toEqual([503, [{ id: "orgmem_1" }]]);

  expect([(await remove()).status, await live()]).toEqual([200, []]);
  expect((await app.admin("/v1/deliveries/msg_delete")).body).toMatchObject({ status: "applied", attempts: 1 });
  await late;
});

it("deletes an organization of 60,000 members on a server whose statement_timeout is 500 ms", async () => {
  const storage = await migratedPostgresStorage();
  await sql(
    storage.url,
    "insert into rosterd.memberships (id, organization_id) select n, 'org_large' from generate_series(1, 60000) n",
  );
  await sql(storage.url, `alter database ${new URL(storage.url).pathname.slice(1)} set statement_timeout = 500`);
  const app = await startApp(async () => storage);
  onTestFinished(() => app.stop());
  // On a slow machine the request itself is refused, and Clerk's retry finds the delete done.
  const remove = async () => (await app.deliver(organizationDeleted("org_large"), { id: "msg_delete" })).status;
  await expect.poll(remove, { timeout: 60_000 }).toBe(200);
  expect(await app.sql("select count(*)::int from rosterd.memberships where deleted_at is null")).toEqual([
    { count: 0 },
  ]);
});

// What a team's table can do to the mirror that takes a second connection, a second role or seconds to show.
import pg from "pg";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { userCreated, userDeleted, userUpdated } from "../support/events.ts";
import { closeGuests, guest } from "../support/library.ts";
import { userLink, userTableSql } from "../support/linked-table.ts";
import { startLinkedApp } from "../support/links.ts";
import { seedUsers } from "../support/seed.ts";
import { postgresStorage, sql } from "../support/storage.ts";

let cluster;
let app;
let team;
beforeAll(async () => {
  cluster = await startCluster();
});
afterAll(() => cluster.destroy());
beforeEach(async () => {
  app = await startLinkedApp(() => postgresStorage(cluster.url), { IDLE_POLL_SECONDS: "0" });
  await app.sql(userTableSql());
  await app.apply(userLink());
  team = new pg.Client(app.storage.url);
  await team.connect();
});
afterEach(async () => {
  await team.end();
  await closeGuests();
  await app.stop();
});

const IDS = Array.from({ length: 100 }, (_, n) => `user_${n}`);
const eventually = (look) => expect.poll(look, { timeout: 30_000 });
const names = async () => (await app.sql('select distinct name from "User"')).map(({ name }) => name);
async function deliverAll(events) {
  const answers = await Promise.all(events.map((each) => app.deliver(each)));
  expect([...new Set(answers.map(({ status }) => status))]).toEqual([200]);
  expect(await app.sql("select distinct status from rosterd.deliveries")).toEqual([{ status: "applied" }]);
}

it.each([
  ["every row", 'select from "User" for update'],
  ["the table", 'lock table "User"'],
])("takes a burst of bans while the app has locked %s, and writes them by itself afterwards", async (_what, lock) => {
  await deliverAll(IDS.map((id) => userCreated(id)));
  await team.query(`begin; ${lock}`);
  await deliverAll(IDS.map((id) => userUpdated(id, { first_name: "New", banned: true })));
  expect(await app.sql("select count(*)::int from rosterd.users where banned")).toEqual([{ count: 100 }]);
  expect((await app.problems()).map(({ code }) => code)).toEqual(IDS.map(() => "55P03"));
  await team.query("commit");
  await eventually(names).toEqual(["New Last"]);
});

it("gives way in a deadlock with the app, whose transaction commits", async () => {
  await app.feed(userCreated("user_a"));
  await team.query('begin; update "User" set credits = 1');
  const delivering = app.deliver(userUpdated("user_a", { first_name: "New" }));
  await expect.poll(() => app.sql("select from pg_locks where not granted"), { interval: 5 }).toHaveLength(1);
  await team.query("select from rosterd.users for share; commit");
  expect((await delivering).status).toBe(200);
  await eventually(() => app.row("user_a")).toMatchObject({ name: "New Last", credits: 1 });
});

it("waits for the app's own insert of the same user, and then fills that row", async () => {
  await team.query(`begin; insert into "User" values ('own', 'user_a', 'user_a@example.com', null, null, 1, now())`);
  const delivering = app.deliver(userCreated("user_a"));
  await expect.poll(() => app.sql("select from pg_locks where not granted"), { interval: 5 }).toHaveLength(1);
  await team.query("commit");
  await delivering;
  expect(await app.row("user_a")).toMatchObject({ id: "own", name: "First Last" });
});

const slowTrigger = (when, seconds) => `
  create function dawdle() returns trigger language plpgsql as $$ begin perform pg_sleep(${seconds}); return null; end $$;
  create trigger slow after ${when} on "User" for each row execute function dawdle()`;

it("erases a user at once although the row's delete outlasts a delivery, and finishes that delete later", async () => {
  await app.feed(userCreated("user_a"));
  await app.sql(slowTrigger("delete", 9));
  expect(await app.feed(userDeleted("user_a"))).toMatchObject({ status: "applied" });
  expect(await app.problems()).toMatchObject([{ action: "delete", code: "57014" }]);
  expect((await app.admin("/v1/users/user_a")).status).toBe(404);
  await eventually(names).toEqual([]);
  expect(await app.problems()).toEqual([]);
});

it("takes a ban for a user whose row is being retried slowly, and ends with the newest value", async () => {
  await app.sql(slowTrigger("insert", 5));
  await app.feed(userCreated("user_a"));
  const sleepers = () => app.sql("select from pg_stat_activity where wait_event = 'PgSleep'");
  await eventually(sleepers).toHaveLength(1);
  expect(await app.feed(userUpdated("user_a", { first_name: "New", banned: true }))).toMatchObject({
    status: "applied",
  });
  await eventually(names).toEqual(["New Last"]);
});

it("works with the least-privilege role, and turns a lost right or hidden rows into problems", async () => {
  const owner = (text) => sql(app.storage.url, text);
  await app.links.remove("public.User");
  await owner(`create role service login; grant usage on schema rosterd, rosterd_jobs to service;
    grant select, insert, update, delete on all tables in schema rosterd, rosterd_jobs to service`);
  const url = Object.assign(new URL(app.storage.url), { username: "service" }).href;
  const service = await startLinkedApp(async () => ({ env: { DATABASE_URL: url }, drop: async () => {} }));
  await expect(service.check(userLink())).rejects.toThrow(
    "service lacks these rights on it: grant select, insert, update, delete",
  );
  await owner('grant select, insert, update, delete on "User" to service');
  await service.apply(userLink());
  await service.feed(userCreated("user_a"));
  expect(await names()).toEqual(["First Last"]);

  await owner('revoke update on "User" from service');
  await service.feed(userUpdated("user_a", { first_name: "New" }));
  expect(await service.problems()).toMatchObject([{ action: "write", code: "42501" }]);
  expect((await service.admin("/v1/doctor")).body.checks).toContainEqual(
    expect.objectContaining({ status: "fail", detail: expect.stringContaining("grant update") }),
  );

  await owner('grant update on "User" to service; alter table "User" enable row level security');
  await service.feed(userDeleted("user_a"));
  expect(await service.problems()).toMatchObject([{ action: "delete", code: "42501" }]);
  await expect(service.check(userLink())).rejects.toThrow("Row-level security");
  await owner('create policy all_rows on "User" to service using (true)');
  await service.retry();
  await eventually(names).toEqual([]);
  await service.stop();
});

it("starts a program before its large table is in step, and finishes in a job", async () => {
  await app.links.remove("public.User");
  await seedUsers(app.storage.url, 3500);
  await app.sql(slowTrigger("insert", 0.6).replace("each row", "each statement"));
  const rosterd = await guest(app.storage, { links: [userLink()] });
  expect(await app.links.list()).toMatchObject([{ catchingUp: true }]);
  await rosterd.runJobs();
  await eventually(app.links.list).toMatchObject([{ catchingUp: false, problems: 0 }]);
  expect(await app.sql('select count(*)::int from "User"')).toEqual([{ count: 3500 }]);
});

it("brings a table with a slow trigger into step a few rows at a time", async () => {
  await app.links.remove("public.User");
  await seedUsers(app.storage.url, 200);
  await app.sql(slowTrigger("insert", 0.01));
  expect(await app.apply(userLink())).toMatchObject({ missing: 200, refused: 0 });
  expect(await app.sql('select count(*)::int from "User"')).toEqual([{ count: 200 }]);
});

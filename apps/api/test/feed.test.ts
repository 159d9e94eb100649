import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { onEveryDatabase, startApp } from "./support/app.ts";
import { BASE_ENV } from "./support/client.ts";
import { joined, organizationDeleted, T0, userCreated, userDeleted, userUpdated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { CLI, cli, killAll, launch } from "./support/service.ts";
import { anyStorage, POSTGRES_URL, postgresStorage } from "./support/storage.ts";

afterEach(killAll);
const read = async (app, query) => (await app.admin(`/v1/changes?${query}`)).body;
const now = async (app) => (await read(app, "cursor=now")).nextCursor;
const lines = ({ items }) => items.map(({ type, subjectId }) => `${type} ${subjectId}`);

async function started(storage = anyStorage, ...rest) {
  const app = await startApp(storage, ...rest);
  onTestFinished(app.stop);
  return app;
}

onEveryDatabase("the feed", (storage) => {
  let app;
  let runJobs;
  beforeAll(async () => {
    app = await startApp(storage, {}, (application) => {
      ({ runJobs } = application);
    });
  });
  afterAll(() => app.stop());

  it("has each true change once, with the current record and nothing private", async () => {
    const empty = await read(app, "");
    expect(empty).toEqual({ items: [], nextCursor: expect.any(String), hasMore: false });
    const updated = userUpdated("user_1", { first_name: "Newer", private_metadata: { note: "HUSH" } });
    await app.feed(userCreated("user_1"), updated, updated, userCreated("user_1"));
    const page = await read(app, `cursor=${empty.nextCursor}`);
    const data = expect.objectContaining({ identityProviderUserId: "user_1", firstName: "Newer" });
    const item = {
      id: expect.any(String),
      source: "webhook",
      subjectId: "user_1",
      occurredAt: expect.any(String),
      data,
    };
    expect(page.items).toEqual(["user.registered", "user.updated"].map((type) => ({ ...item, type })));
    expect(JSON.stringify(page)).not.toMatch(/HUSH|version/);
    await app.feed(userDeleted("user_1"));
    expect(lines(await read(app, `cursor=${page.nextCursor}`))).toEqual(["user.deleted user_1"]);
    expect(JSON.stringify(await read(app, "")) + (await app.dump())).not.toContain("Newer");
  });

  it("gives the same changes at any page size and with any types, those of a cascade too", async () => {
    const start = await now(app);
    await Promise.all(Array.from({ length: 260 }, (_, n) => app.deliver(joined(`m_${n}`, "org_1", `user_m${n}`))));
    await app.feed(organizationDeleted("org_1"));
    const all = (await read(app, `cursor=${start}&limit=1000`)).items;
    expect([all.length, new Set(all.map(({ id }) => id)).size]).toEqual([522, 522]);
    for (const [query, wanted] of [
      ["limit=97", /./],
      ["limit=130&types=membership.deleted", /membership.deleted/],
      ["limit=1&types=organization.*,role.created", /organization/],
    ]) {
      const seen = [];
      for (let page = { nextCursor: start, hasMore: true }; page.hasMore; ) {
        page = await read(app, `cursor=${page.nextCursor}&${query}`);
        expect(page.items).not.toEqual([]);
        seen.push(...page.items);
      }
      expect(seen).toEqual(all.filter(({ type }) => wanted.test(type)));
    }
  });

  it("answers a waiting reader when a change of its types comes, and else at the end of the wait", async () => {
    const cursor = await now(app);
    const waiting = read(app, `cursor=${cursor}&wait=30&types=user.deleted`);
    expect(await read(app, `cursor=${cursor}&wait=0.2`)).toEqual({ items: [], nextCursor: cursor, hasMore: false });
    await app.feed(userCreated("user_2"));
    await sleep(100);
    await app.feed(userDeleted("user_2"));
    expect(lines(await waiting)).toEqual(["user.deleted user_2"]);
  });

  it.each(["cursor=junk", "cursor=", "types=user.created", "types=,", "type=user.updated", "limit=1001", "wait=31"])(
    "names what is wrong with %s",
    async (query) => {
      const { status, body } = await app.admin(`/v1/changes?${query}`);
      expect([status, body.details[0].path]).toEqual([400, query.split("=")[0]]);
    },
  );

  it("answers 410 to a cursor that has fallen off the end, and to one that is ahead", async () => {
    const behind = await now(app);
    await app.feed(userCreated("user_old"));
    const justInTime = await now(app);
    await app.sql(
      "update rosterd.change_batches set occurred_at = now() - interval '31 days'; update rosterd.schedules set done_until = 'epoch'",
    );
    await app.feed(userCreated("user_new"));
    await runJobs(20);
    expect(await app.admin(`/v1/changes?cursor=${behind}`)).toMatchObject({
      status: 410,
      body: { message: expect.stringContaining("cursor=now") },
    });
    for (const query of ["", `cursor=${justInTime}`])
      expect(lines(await read(app, query))).toEqual(["user.registered user_new"]);
    await app.sql("update rosterd.change_feed set head = 1");
    expect((await app.admin(`/v1/changes?cursor=${justInTime}`)).status).toBe(410);
  });
});

describe.skipIf(!POSTGRES_URL)("the feed, with two instances", () => {
  it("skips nothing when a transaction commits after a later one, and is not stalled by it", async () => {
    const app = await started(postgresStorage);
    const other = await started(async () => ({ env: app.storage.env, drop: async () => {} }));
    const [holder, bystander] = [1, 2].map(() => new pg.Client(app.storage.url).on("error", () => {}));
    for (const client of [holder, bystander]) await client.connect();
    onTestFinished(() => Promise.all([holder.end(), bystander.end()]));
    await bystander.query("begin; create table long_job ()");
    // The delivery has written its change, with the lower number, and waits inside its commit.
    await app.sql(`
      create function hold() returns trigger language plpgsql as $$ begin
        set local lock_timeout = 0; perform pg_advisory_xact_lock(7); return null; end $$;
      create constraint trigger held after insert on rosterd.users initially deferred
        for each row when (new.identity_provider_user_id = 'user_slow') execute function hold()`);
    await holder.query("select pg_advisory_lock(7)");
    const start = await now(app);
    const slow = app.deliver(userCreated("user_slow"));
    await expect.poll(() => app.sql("select from pg_locks where objid = 7 and not granted")).toHaveLength(1);

    const waiting = read(app, `cursor=${start}&wait=30`);
    await other.feed(userCreated("user_quick"));
    const first = await waiting;
    expect(lines(first)).toEqual(["user.registered user_quick"]);
    await holder.query("select pg_advisory_unlock(7)");
    expect((await slow).status).toBe(200);
    expect(lines(await read(other, `cursor=${first.nextCursor}`))).toEqual(["user.registered user_slow"]);
    const written = await app.sql("select changes from rosterd.change_batches order by n limit 1");
    expect(written[0].changes).toContain("user_slow");
  });
});

it("holds no connection for those who wait, and answers them at shutdown", async () => {
  const app = await started(anyStorage, { DATABASE_POOL_SIZE: "1" });
  const cursor = await now(app);
  const waiting = Array.from({ length: 30 }, () => app.admin(`/v1/changes?cursor=${cursor}&wait=30&types=role.*`));
  await sleep(300);
  expect((await app.feed(userCreated("user_1"))).status).toBe("applied");
  await app.stop();
  for (const answer of await Promise.all(waiting))
    expect(answer).toMatchObject({ status: 200, body: { items: [], nextCursor: expect.any(String) } });
});

it("refuses another database's cursor", async () => {
  const app = await started();
  const cursor = await now(app);
  await app.sql("update rosterd.change_feed set id = 'another'");
  expect(await app.admin(`/v1/changes?cursor=${cursor}`)).toMatchObject({
    status: 410,
    text: expect.stringContaining("another database"),
  });
});

it("is printed and followed by the command line", async () => {
  const app = await started();
  await app.feed(userCreated("user_1"));
  expect((await cli(app, "changes")).stdout).toMatch(/user.registered +webhook +user_1\nTo continue, add --cursor/);
  const run = launch([CLI, "changes", "--follow", "--json", "--url", app.url], BASE_ENV);
  await expect.poll(run.lines).toHaveLength(1);
  await app.feed(userDeleted("user_1"));
  await expect.poll(() => lines({ items: run.lines() })).toEqual(["user.registered user_1", "user.deleted user_1"]);
  await run.stop();
});

it("is an async iterator in the library, which ends at its signal and at close", async () => {
  const rosterd = await guest(await anyStorage());
  onTestFinished(closeGuests);
  const send = (each) => rosterd.handleWebhook(webhookRequest(each));
  await send(userCreated("user_1"));
  const stop = new AbortController();
  const changes = rosterd.changes({ types: ["user.*"], signal: stop.signal });
  const { value: first } = await changes.next();
  const next = changes.next();
  await send(userUpdated("user_1", { updated_at: T0 + 5, first_name: "Second" }));
  expect((await next).value).toMatchObject({ type: "user.updated", data: { firstName: "Second" } });
  const last = changes.next();
  stop.abort();
  expect((await last).done).toBe(true);

  const resumed = rosterd.changes({ cursor: first.cursor });
  expect((await resumed.next()).value.type).toBe("user.updated");
  await expect(rosterd.changes({ cursor: "junk" }).next()).rejects.toThrow("cursor");
  const open = resumed.next();
  await rosterd.close();
  expect((await open).done).toBe(true);
});

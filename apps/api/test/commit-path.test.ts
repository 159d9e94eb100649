import { afterEach, describe, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { CHANGE_TYPES } from "./support/changes.ts";
import { startClerk } from "./support/clerk.ts";
import { signedHeaders, WEBHOOK_PATH } from "./support/client.ts";
import { groupMemberEvent } from "./support/directory-groups.ts";
import {
  event,
  joined,
  left,
  organizationData,
  organizationDeleted,
  T0,
  userCreated,
  userDeleted,
  userUpdated,
} from "./support/events.ts";
import { distantStorage } from "./support/relay.ts";
import { POSTGRES_URL, sql } from "./support/storage.ts";
import { populate, syncRun } from "./support/sync.ts";

let app;
let server;
afterEach(() => app.stop());

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));

async function start(storage, env?, heard?) {
  app = await startApp(storage, { IDLE_POLL_SECONDS: "0", ...env }, ({ app, subscribe }) => {
    server = app;
    if (heard) subscribe({ name: "all", on: CHANGE_TYPES, handle: async (e) => heard.push(e) });
  });
}

/** Injected, so that they arrive in one turn and in this order, which sockets do not promise. */
async function together(events) {
  const bodies = events.map((event) => JSON.stringify(event));
  const send = (body) => server.inject({ method: "POST", url: WEBHOOK_PATH, body, headers: signedHeaders(body) });
  expect(new Set((await Promise.all(bodies.map(send))).map(({ statusCode }) => statusCode))).toEqual(new Set([200]));
}

describe.skipIf(!POSTGRES_URL)("on a distant database", () => {
  it.each([
    ["one delivery", [userCreated("user_1")], 1],
    ["new users", range(30, (n) => userCreated(`user_${n}`)), 1],
    ["updates of one user", range(30, (n) => userUpdated("user_1", { updated_at: T0 + n }))],
    ["memberships of one organization", range(30, (n) => joined(`orgmem_${n}`, "org_1", `user_${n}`))],
    [
      "deletes and what they end",
      [
        ...range(10, (n) => [userCreated(`user_${n}`), joined(`orgmem_${n}`, "org_1", `user_${n}`)]).flat(),
        ...range(5, (n) => userDeleted(`user_${n}`)),
      ],
    ],
    ["deletes of organizations", range(5, (n) => organizationDeleted(`org_${n}`))],
  ])("a batch of %s takes two round trips, or one for sign-ups", async (_shape, events, trips = 2) => {
    await start(distantStorage);
    const { relay } = app.storage;
    await app.feed(userCreated("user_first"));
    const before = relay.roundTrips;
    await together(events);
    expect(relay.roundTrips - before).toBe(trips);
    expect(await app.all("/v1/deliveries?status=applied")).toHaveLength(events.length + 1);
  });

  it("a sign-up whose row exists takes the ordinary way, and its neighbours are stored", async () => {
    await start(distantStorage);
    await app.feed(userUpdated("user_1", { first_name: "Newer" }), userDeleted("user_2"));
    await together(range(4, (n) => userCreated(`user_${n}`)));
    const names = await app.sql("select first_name from rosterd.users order by identity_provider_user_id");
    expect(names.map(({ first_name }) => first_name)).toEqual(["First", "Newer", null, "First"]);
    expect(await app.all("/v1/deliveries?type=user.created&status=stale")).toHaveLength(2);
    expect((await app.admin("/v1/changes?types=user.registered")).body.items).toHaveLength(3);
  });

  it("a membership's event does not rewrite an organization that has not changed", async () => {
    await start(distantStorage);
    const organization = organizationData("org_1", { private_metadata: { plan: "a" } });
    await app.feed(event("organization.created", organization));
    const rowVersion = () => app.sql("select xmin::text from rosterd.organizations");
    const before = await rowVersion();
    for (const n of [1, 2, 3])
      await app.feed({ ...joined(`orgmem_${n}`, "org_1", `user_${n}`), timestamp: T0 + n * 10 });
    expect(await rowVersion()).toEqual(before);

    // The copies were newer than this event, and said nothing of the metadata.
    await app.feed(
      event("organization.updated", { ...organization, name: "Older", private_metadata: { plan: "b" } }, T0 + 5),
    );
    expect((await app.admin("/v1/organizations/org_1")).body).toMatchObject({
      name: "Company",
      privateMetadata: { plan: "b" },
    });
  });

  it("a group's member moves to a new user while the old user's delete is being committed", async () => {
    await start(distantStorage);
    await app.feed(groupMemberEvent("created", "eng", "p1", "user_old"));
    await app.sql(`
      create function slowly() returns trigger language plpgsql as $$ begin perform pg_sleep(0.3); return new; end $$;
      create trigger slowly before update on rosterd.directory_group_memberships
        for each row when (new.deleted_at is not null) execute function slowly()`);
    const deleting = app.deliver(userDeleted("user_old"));
    const sleeping = "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'";
    await expect.poll(() => app.sql(sleeping), { interval: 5 }).toHaveLength(1);
    await app.feed(groupMemberEvent("created", "eng", "p1", "user_new", { updated_at: T0 + 1 }));
    await deleting;
    expect(await app.all("/v1/users/user_new/directory-groups")).toMatchObject([{ id: "eng" }]);
  });

  it("a batch that waits for a locked row does not hold up the next", async () => {
    await start(distantStorage);
    await app.feed(userCreated("user_locked"));
    const those = (what) => `from pg_stat_activity where datname = current_database() and ${what}`;
    const [sleeper, blocked] = [those("wait_event = 'PgSleep'"), those("wait_event_type = 'Lock'")];
    sql(app.storage.url, "select from rosterd.users for update; select pg_sleep(60)").catch(() => {});
    await expect.poll(() => sql(app.storage.url, `select ${sleeper}`)).toHaveLength(1);
    const waiting = app.deliver(userUpdated("user_locked"));
    await expect.poll(() => sql(app.storage.url, `select ${blocked}`), { interval: 5 }).toHaveLength(1);

    const attempt = await sql(app.storage.url, `select xact_start ${blocked}`);
    expect((await app.deliver(userCreated("user_other"))).status).toBe(200);
    expect(await sql(app.storage.url, `select xact_start ${blocked}`)).toEqual(attempt);
    await sql(app.storage.url, `select pg_terminate_backend(pid) ${sleeper}`);
    expect((await waiting).status).toBe(200);
  });

  it.each(["1", "10"])(
    "a backfill of one organization goes by pages, beside deliveries, on %s connections",
    async (size) => {
      const clerk = await startClerk();
      populate(clerk, 1000, 1, 1000);
      await start(distantStorage, { ...clerk.env, DATABASE_POOL_SIZE: size });
      const relay = Object.assign(app.storage.relay, { delayMs: 10, roundTrips: 0 });
      let run;
      const backfill = syncRun(app, "backfill").then((finished) => {
        run = finished;
      });
      const statuses = [];
      while (!run && statuses.length < 2000) {
        statuses.push((await app.deliver(joined(`orgmem_live${statuses.length}`, "org_0", "user_0"))).status);
      }
      await backfill;
      expect([run.status, run.counts.seen, new Set(statuses)]).toEqual(["succeeded", 2001, new Set([200])]);
      // Two for each delivery, and at most one for the test's own polls.
      expect(relay.roundTrips - 3 * statuses.length).toBeLessThan(100);
      clerk.close();
    },
  );
});

onEitherDatabase("deletes that share a commit", (storage) => {
  const ended = (heard) => heard.flatMap((e) => (e.type === "membership.deleted" ? e.subjectId : [])).sort();
  const JOBS = "from rosterd_jobs.job where name = 'subscription.all'";
  const waiting = () => app.sql(`select ${JOBS} and state < 'completed'`);

  it("end each membership once, whatever else in the batch touches it", async () => {
    const heard = [];
    await start(storage, {}, heard);
    await together(["a", "b", "c", "d"].map((id) => joined(id, "org_1", `user_${id}`)));
    await together([
      joined("e", "org_1", "user_e"),
      left("a", "org_1", "user_a"),
      userDeleted("user_b"),
      organizationDeleted("org_1"),
      organizationDeleted("org_1"),
      joined("c", "org_1", "user_c", { updated_at: T0 + 1 }),
      left("d", "org_1", "user_d"),
      userDeleted("user_f"),
      joined("never", "org_1", "user_f"),
    ]);
    // The organization's deletes had a batch of their own, after the others.
    await together([joined("late", "org_1", "user_g")]);
    await expect.poll(waiting).toEqual([]);
    expect(ended(heard)).toEqual(["a", "b", "c", "d", "e"]);
    expect(await app.sql("select id from rosterd.memberships where deleted_at is null or role is not null")).toEqual(
      [],
    );
  });

  it("raise events for a whole organization that look like any other", async () => {
    const heard = [];
    await start(storage, {}, heard);
    await app.sql(
      "insert into rosterd.memberships (id, organization_id) select n, 'org_1' from generate_series(1, 300) n",
    );
    const { traceId } = await app.feed(organizationDeleted("org_1"));
    await expect.poll(waiting).toEqual([]);
    expect([new Set(ended(heard)).size, new Set(heard.map(({ id }) => id)).size]).toEqual([300, 301]);
    const event = heard.find(({ subjectId }) => subjectId === "7");
    expect(event).toMatchObject({ source: "webhook", membership: { deletedAt: new Date(T0).toISOString() } });
    expect(new Date(event.occurredAt).toISOString()).toBe(event.occurredAt);
    expect(await app.sql(`select distinct data #>> '{trace,traceparent}' as id ${JOBS}`)).toEqual([
      { id: expect.stringContaining(traceId) },
    ]);
  });
});

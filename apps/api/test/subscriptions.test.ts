import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { CHANGE_TYPES } from "./support/changes.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import {
  event,
  joined,
  organizationDeleted,
  T0,
  userCreated,
  userData,
  userDeleted,
  userUpdated,
} from "./support/events.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

let app;
afterEach(() => app?.stop());

const waiting = () => app.sql("select from rosterd_jobs.job where name like 'subscription.%' and state < 'completed'");

onEitherDatabase("subscriptions", (storage) => {
  it("hear of each change once, with its source, and of no repeat or stale event", async () => {
    const clerk = await startClerk();
    const heard = [];
    app = await startApp(storage, { ...clerk.env, ...SESSION_ENV }, ({ subscribe }) =>
      subscribe({
        name: "all",
        on: CHANGE_TYPES,
        handle: async (e) => heard.push(`${e.type} ${e.subjectId} ${e.source}`),
      }),
    );
    clerk.add("users", userData("user_signin"), userData("user_sync"));
    await app.call("/v1/me", { token: sessionToken("user_signin") });
    await app.call("/v1/me", { token: sessionToken("user_bare") });
    await syncRun(app, "backfill");
    await app.admin("/v1/users/import", {
      method: "POST",
      body: "id\nuser_csv",
      headers: { "content-type": "text/csv" },
    });
    for (const id of ["msg_1", "msg_1", "msg_2"]) await app.deliver(userCreated("user_bare"), { id });
    await app.feed(
      userCreated("user_signin"),
      userUpdated("user_bare"),
      userCreated("user_bare"),
      userCreated("user_csv"),
    );
    await app.feed(joined("orgmem_1", "org_1", "user_bare"), joined("orgmem_2", "org_1", "user_csv"));
    await app.feed(joined("orgmem_2", "org_1", "user_csv", { role: "org:admin", updated_at: T0 + 1 }));
    await Promise.all(
      [userDeleted("user_bare"), userDeleted("user_bare"), organizationDeleted("org_1")].map((each) => app.feed(each)),
    );

    await expect.poll(waiting).toEqual([]);
    expect(heard.sort()).toEqual([
      "membership.created orgmem_1 webhook",
      "membership.created orgmem_2 webhook",
      "membership.deleted orgmem_1 webhook",
      "membership.deleted orgmem_2 webhook",
      "membership.updated orgmem_2 webhook",
      "organization.created org_1 webhook",
      "organization.deleted org_1 webhook",
      "user.deleted user_bare webhook",
      "user.registered user_bare webhook",
      "user.registered user_csv import",
      "user.registered user_signin sign-in",
      "user.registered user_sync sync",
      "user.updated user_bare webhook",
      "user.updated user_csv webhook",
    ]);
    clerk.close();
  });

  it("hear any Clerk event once, with its payload", async () => {
    const heard = [];
    app = await startApp(storage, {}, ({ subscribe }) =>
      subscribe({ name: "raw", on: "clerk:session.created", handle: async (e) => heard.push(e) }),
    );
    const session = event("session.created", { id: "sess_1" });
    for (const id of ["msg_1", "msg_1"]) await app.deliver(session, { id });
    await app.admin("/v1/deliveries/msg_1/replay", { method: "POST" });
    await app.feed(event("session.ended", { id: "sess_1" }));
    await expect.poll(waiting).toEqual([]);
    expect(heard).toMatchObject([
      { id: "msg_1", type: "clerk:session.created", subjectId: "sess_1", payload: session },
    ]);
  });

  it("cost no job when there are none", async () => {
    app = await startApp(storage);
    await app.feed(userCreated("user_1"));
    expect(await app.sql("select from rosterd_jobs.job where name like 'subscription.%'")).toEqual([]);
  });

  it("share their queue with retention, which drops old deliveries but not failed ones", async () => {
    app = await startApp(storage, { DELIVERY_RETENTION_DAYS: "30", IDLE_POLL_SECONDS: "1" });
    await app.deliver(userCreated("user_1"), { id: "old" });
    await app.sql(
      "insert into rosterd.deliveries (id, type, status) select 'bulk' || n, 'x', case n when 1 then 'failed' else 'ignored' end from generate_series(1, 2500) n",
    );
    await app.sql("update rosterd.deliveries set received_at = now() - interval '31 days'");
    await app.deliver(userUpdated("user_1", { first_name: "Recent" }), { id: "recent" });
    await app.sql("insert into rosterd_jobs.job (name, policy) values ('delivery-retention', 'singleton')");

    await expect
      .poll(() => app.sql("select id from rosterd.deliveries order by id limit 3"))
      .toEqual([{ id: "bulk1" }, { id: "recent" }]);
    await app.deliver(userCreated("user_1"), { id: "old" });
    expect((await app.admin("/v1/users/user_1")).body.firstName).toBe("Recent");
  });
});

it("gives up on a handler after a minute, even one that ignores its signal", async () => {
  const { setTimeout } = globalThis;
  const hurried = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => hurried.mockRestore());
  const signals = [];
  app = await startApp(anyStorage, { JOB_RETRY_LIMIT: "0" }, ({ subscribe }) =>
    subscribe({
      name: "hung",
      on: "user.registered",
      handle: (_event, { signal }) => new Promise(() => signals.push(signal)),
    }),
  );
  hurried.mockImplementation((callback, ms, ...args) => setTimeout(callback, ms === 60_000 ? 100 : ms, ...args));
  await app.feed(userCreated("user_1"));
  await expect.poll(() => app.all("/v1/jobs/dead")).toMatchObject([{ error: "The handler took over a minute" }]);
  expect(signals).toMatchObject([{ aborted: true }]);
});

it("runs a subscription's other jobs while one is slow, and never over twenty at once", async () => {
  const [slow, others] = [Promise.withResolvers(), Promise.withResolvers()];
  const heard = [];
  let [running, most] = [0, 0];
  app = await startApp(anyStorage, { IDLE_POLL_SECONDS: "0" }, ({ subscribe }) =>
    subscribe({
      name: "uneven",
      on: "user.registered",
      async handle({ subjectId }) {
        most = Math.max(most, ++running);
        await (subjectId === "user_0" ? slow : others).promise;
        running--;
        heard.push(subjectId);
      },
    }),
  );
  await Promise.all(Array.from({ length: 100 }, (_, n) => app.deliver(userCreated(`user_${n}`))));
  await expect.poll(() => running).toBe(20);
  others.resolve();
  await expect.poll(waiting).toHaveLength(1);
  slow.resolve();
  await expect.poll(waiting).toEqual([]);
  expect([heard.length, heard.at(-1), most]).toEqual([100, "user_0", 20]);
});

it("refuses a subscription to an unknown event, or under a taken name", async () => {
  app = await startApp(anyStorage, {}, ({ subscribe }) => {
    const handle = async () => {};
    subscribe({ name: "one", on: "user.deleted", handle });
    expect(() => subscribe({ name: "one", on: "user.updated", handle })).toThrow("twice");
    expect(() => subscribe({ name: "two", on: "user.created", handle })).toThrow("must listen to");
  });
});

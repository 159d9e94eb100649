import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { onBothDatabases, startApp } from "./support/app.ts";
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
import { cli, startService } from "./support/service.ts";
import { startSqs } from "./support/sqs.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

let app;
afterEach(() => app?.stop());

const QUICK_RETRIES = { JOB_RETRY_LIMIT: "2", JOB_RETRY_DELAY_SECONDS: "1" };
const waiting = () => app.sql("select from rosterd_jobs.job where name like 'subscription.%' and state < 'completed'");

onBothDatabases("subscriptions", (storage) => {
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

  it("die alone when they always throw, keep nothing of an erased user, and succeed on retry", async () => {
    const calls = { broken: [], sound: [] };
    const stuck = Promise.withResolvers();
    let mended = false;
    app = await startApp(storage, QUICK_RETRIES, ({ subscribe }) => {
      const on = "user.registered";
      subscribe({ name: "stuck", on, handle: () => stuck.promise });
      subscribe({ name: "sound", on, handle: async (e) => calls.sound.push(e) });
      subscribe({
        name: "broken",
        on,
        async handle(e) {
          calls.broken.push(e);
          if (!mended) throw new Error(`cannot greet ${e.user.firstName}`);
        },
      });
    });
    await app.feed(userCreated("user_1", { first_name: "Personal" }));
    await expect
      .poll(() => app.all("/v1/jobs/dead"))
      .toMatchObject([{ subscription: "broken", subjectId: "user_1", attempts: 3, error: "cannot greet [redacted]" }]);
    expect(calls.sound).toMatchObject([{ user: { firstName: "Personal" } }]);
    expect((await cli(app, "jobs")).stdout).toMatch(/broken +user.registered +user_1/);

    await app.feed(userDeleted("user_1"));
    expect(await app.dump()).not.toContain("Personal");

    mended = true;
    stuck.resolve();
    expect((await cli(app, "jobs", "retry", "--subscription", "broken")).stdout).toContain("Queued 1");
    await expect.poll(waiting).toEqual([]);
    expect(await app.all("/v1/jobs/dead")).toEqual([]);
    expect(calls.broken.map(({ id }) => id)).toEqual(Array(4).fill(calls.sound[0].id));
    expect(calls.broken[3].user).toMatchObject({ firstName: null, deletedAt: expect.any(String) });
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

it("gives up on an SQS that does not answer, and sends again", async () => {
  const { setTimeout } = globalThis;
  const hurried = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => hurried.mockRestore());
  const sqs = Object.assign(await startSqs(), { isHung: true });
  app = await startApp(anyStorage, { ...sqs.env, ...QUICK_RETRIES });
  hurried.mockImplementation((callback, ms, ...args) => setTimeout(callback, ms === 10_000 ? 500 : ms, ...args));
  await app.feed(userCreated("user_1"));
  await expect
    .poll(() => app.sql("select output from rosterd_jobs.job where name = 'subscription.sqs'"))
    .toEqual([{ output: { message: "SQS did not answer within 10 s" } }]);
  sqs.isHung = false;
  await expect.poll(waiting).toEqual([]);
  sqs.close();
});

it("refuses a subscription to an unknown event, or under a taken name", async () => {
  app = await startApp(anyStorage, {}, ({ subscribe }) => {
    const handle = async () => {};
    subscribe({ name: "one", on: "user.deleted", handle });
    expect(() => subscribe({ name: "one", on: "user.updated", handle })).toThrow("twice");
    expect(() => subscribe({ name: "two", on: "user.created", handle })).toThrow("must listen to");
  });
});

it.each(["queue", "queue.fifo"])("forwards changes to the SQS %s across an outage", async (name) => {
  const sqs = await startSqs(name);
  const storage = await anyStorage();
  const service = await startService({
    ...storage.env,
    ...sqs.env,
    JOB_RETRY_LIMIT: "0",
    JOB_RETRY_DELAY_SECONDS: "1",
  });
  app = service;
  sqs.close();
  const { traceId } = await service.feed(userCreated("user_1", { private_metadata: { note: "HUSH" } }));
  await expect.poll(() => service.stdout).toContain("subscription.retrying");
  await sqs.reopen();

  await expect.poll(() => sqs.requests).toHaveLength(1);
  const [{ headers, body }] = sqs.requests;
  const message = JSON.parse(body);
  const forwarded = JSON.parse(message.MessageBody);
  expect(headers).toMatchObject({
    "x-amz-target": "AmazonSQS.SendMessage",
    authorization: expect.stringMatching(/^AWS4-HMAC-SHA256/),
  });
  expect(forwarded).toMatchObject({
    type: "user.registered",
    source: "webhook",
    subjectId: "user_1",
    data: { email: "user_1@example.com" },
  });
  expect(message.MessageAttributes.traceparent.StringValue).toContain(traceId);
  expect([message.MessageGroupId, message.MessageDeduplicationId]).toEqual(
    name.endsWith(".fifo") ? ["user_1", forwarded.id] : [undefined, undefined],
  );
  expect(body).not.toContain("HUSH");
  sqs.close();
});

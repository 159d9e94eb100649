import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { onBothDatabases, startApp } from "../support/app.ts";
import { userCreated, userDeleted } from "../support/events.ts";
import { cli, startService } from "../support/service.ts";
import { startSqs } from "../support/sqs.ts";
import { anyStorage } from "../support/storage.ts";

let app;
afterEach(() => app?.stop());

const waiting = () => app.sql("select from rosterd_jobs.job where name like 'subscription.%' and state < 'completed'");

const QUICK_RETRIES = { JOB_RETRY_LIMIT: "2", JOB_RETRY_DELAY_SECONDS: "1" };

onBothDatabases("subscriptions", (storage) => {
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

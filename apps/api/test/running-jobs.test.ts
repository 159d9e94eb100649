import { logger } from "@rosterd/kernel";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { createApplication } from "../src/app/application.ts";
import { loadSettings } from "../src/config/settings.ts";
import { startClerk } from "./support/clerk.ts";
import { ADMIN_TOKEN, BASE_ENV, createClient } from "./support/client.ts";
import { freshId, userCreated, userData, userDeleted } from "./support/events.ts";
import { standIn } from "./support/loopback.ts";
import { cli } from "./support/service.ts";
import { anyStorage } from "./support/storage.ts";

const CRON_SECRET = "a-cron-secret-for-tests-0123456789";
const closers = [];
const heard = [];
let application;
let app;
let clerk;

// It serves requests and has no job workers, as on a serverless host.
beforeAll(async () => {
  logger.level = "silent";
  const storage = await anyStorage();
  clerk = await startClerk();
  closers.push(clerk.close, storage.drop);
  const env = {
    ...BASE_ENV,
    ...storage.env,
    ...clerk.env,
    CRON_SECRET,
    IDLE_POLL_SECONDS: "0",
    RATE_LIMIT_PER_MINUTE: "0",
  };
  application = await createApplication(
    loadSettings(env),
    { onShutdown: (close) => closers.unshift(close) },
    { modules: [] },
  );
  application.subscribe({
    name: "farewell",
    on: "user.deleted",
    handle: async ({ subjectId }) => heard.push(subjectId),
  });
  await application.prepare();
  // So that the hourly housekeeping cannot become due during a test.
  await sql("update rosterd.schedules set done_until = now() + interval '1 day'");
  app = createClient(await application.app.listen({ host: "127.0.0.1", port: 0 }));
});
afterAll(async () => {
  for (const close of closers) await close();
});

const sql = (text, values?) => application.database.query(text, values);
const runIfDue = (seconds = 20) => application.runJobsIfDue(seconds);
const jobsCheck = async () => (await app.admin("/v1/doctor")).body.checks.find(({ name }) => name === "jobs");

async function addEndpoint() {
  const receiver = await standIn();
  const { id } = (await app.admin("/v1/endpoints", { json: { url: receiver.url } })).body;
  onTestFinished(() => app.admin(`/v1/endpoints/${id}`, { method: "DELETE" }).finally(receiver.close));
  return receiver;
}

it("sends no statement after a delivery that nobody listens to", async () => {
  await runIfDue();
  await app.feed(userCreated(freshId("user")));
  const sent = vi.spyOn(application.database, "query");
  onTestFinished(() => sent.mockRestore());
  await runIfDue();
  expect(sent.mock.calls).toEqual([]);
});

it("runs subscribers and endpoints by runIfDue alone", async () => {
  const receiver = await addEndpoint();
  await runIfDue();
  await app.feed(userCreated("user_1"));
  await runIfDue();
  expect(receiver.requests).toHaveLength(1);
  await app.feed(userDeleted("user_1"));
  await runIfDue();
  expect([receiver.requests.length, heard]).toEqual([2, ["user_1"]]);
});

it("retries a failed delivery by runIfDue alone, once its time has come", async () => {
  await sql("alter table rosterd.users add constraint refuse check (identity_provider_user_id <> 'user_2')");
  const { id, status } = await app.feed(userCreated("user_2"));
  await runIfDue();
  await sql(
    "alter table rosterd.users drop constraint refuse; update rosterd.deliveries set next_attempt_at = now() where status = 'failed'",
  );
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 11_000 });
  onTestFinished(() => void vi.useRealTimers());
  await runIfDue();
  expect([status, (await app.admin(`/v1/deliveries/${id}`)).body.status]).toEqual(["failed", "applied"]);
});

it("finishes a backfill by the short runs that follow its polling requests", async () => {
  clerk.add("users", userData("user_synced"));
  const { id } = (await app.admin("/v1/sync-runs", { json: { mode: "backfill" } })).body;
  const runs = [];
  await expect
    .poll(async () => {
      runs.push(runIfDue(0.2));
      return (await app.admin(`/v1/sync-runs/${id}`)).body.status;
    })
    .toBe("succeeded");
  await Promise.all(runs);
  expect((await app.admin("/v1/users/user_synced")).status).toBe(200);
});

it.each([
  ["GET", CRON_SECRET],
  ["POST", CRON_SECRET],
  ["POST", ADMIN_TOKEN],
])("runs what is due on %s /v1/jobs/run with %s, beside runIfDue", async (method, token) => {
  const user = freshId("user");
  await app.feed(userDeleted(user));
  const [{ body }] = await Promise.all([
    app.call("/v1/jobs/run?maxSeconds=30", { method, token }),
    method === "GET" || runIfDue(),
  ]);
  expect([body, heard.filter((id) => id === user)]).toEqual([{ done: true }, [user]]);
});

it("opens no other route with CRON_SECRET, and refuses a wrong token or time limit", async () => {
  const { paths } = (await app.admin("/openapi.json")).body;
  const opened = [];
  for (const [path, operations] of Object.entries(paths)) {
    for (const method of Object.keys(operations).map((each) => each.toUpperCase())) {
      const statusWith = async (token) => (await app.call(path.replace(/{\w+}/g, "x"), { method, token })).status;
      if ((await statusWith(CRON_SECRET)) !== (await statusWith("a-wrong-token"))) opened.push(`${method} ${path}`);
    }
  }
  expect(opened.sort()).toEqual(["GET /v1/jobs/run", "POST /v1/jobs/run"]);
  expect((await app.call("/v1/jobs/run")).status).toBe(401);
  for (const query of ["maxSeconds=0", "maxSeconds=soon", "seconds=5"])
    expect((await app.admin(`/v1/jobs/run?${query}`)).status).toBe(400);
});

it("shows waiting jobs, retries and endpoints, and fails the doctor until overdue work is run", async () => {
  await addEndpoint();
  await runIfDue();
  expect(await jobsCheck()).toMatchObject({ status: "ok", detail: "No job is waiting." });
  await app.feed(userDeleted("user_3"), userDeleted("user_4"));
  await sql(
    `insert into rosterd.deliveries (id, type, status, payload, attempts, next_attempt_at)
     select 'msg_' || n, 'user.created', 'failed', $1, 1, now() + (n - 3) * interval '1 min' from generate_series(1, 4) n`,
    [JSON.stringify(userCreated("user_5"))],
  );
  const { waitingJobs } = (await app.admin("/v1/status")).body;
  expect(Object.fromEntries(waitingJobs.queues.map(({ queue, count }) => [queue, count]))).toEqual({
    "delivery-retries": 3,
    "subscription.farewell": 2,
    "send-to-endpoints": 1,
  });
  expect([waitingJobs.count, Math.floor(waitingJobs.oldestSeconds / 60), (await jobsCheck()).status]).toEqual([
    6,
    2,
    "ok",
  ]);

  await sql("update rosterd_jobs.job set start_after = now() - interval '2 hours' where state = 'created'");
  expect(await jobsCheck()).toMatchObject({
    status: "fail",
    detail: expect.stringContaining("overdue in subscription.farewell"),
    advice: expect.stringContaining("rosterd jobs run"),
  });
  const [status, jobs] = await Promise.all([cli(app, "status"), cli(app, "jobs")]);
  expect(status.stdout).toMatch(/Waiting jobs +6, the oldest for 2 h \(overdue/);
  expect(jobs.stdout).toMatch(/subscription.farewell +2 +2 h +overdue/);
  expect((await cli(app, "jobs", "run", "--max-seconds", "30")).stdout).toContain("has been run");
  expect(await jobsCheck()).toMatchObject({ status: "ok", detail: "No job is waiting." });
});

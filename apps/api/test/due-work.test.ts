import { setTimeout as sleep } from "node:timers/promises";
import { createJobQueue, openDatabase } from "@rosterd/database";
import { backoffSeconds } from "@rosterd/database/backoff";
import { logger } from "@rosterd/kernel";
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { freshId } from "./support/events.ts";
import { anyStorage } from "./support/storage.ts";

let storage;
let database;
let sent;
beforeAll(async () => {
  logger.level = "silent";
  storage = await anyStorage();
  database = await openDatabase({ url: storage.url, dataDir: storage.env.DATA_DIR, poolSize: 3 });
  sent = vi.spyOn(database, "query");
});
afterAll(() => database.close().then(storage.drop));
afterEach(() => vi.useRealTimers());

/** A process with one queue of its own, which runs nothing until it is asked to. */
async function processWith(definition, idlePollSeconds = 0) {
  const jobs = createJobQueue(database, { idlePollSeconds });
  const retries = { retryLimit: 0, retryDelaySeconds: 1, maxRetryDelaySeconds: 1 };
  const { name = freshId("queue") } = definition;
  const queue = jobs.define({ name, concurrency: 1, ...retries, handle: async () => {}, ...definition });
  await jobs.prepare();
  onTestFinished(jobs.stop);
  return { ...jobs, name, add: (data = {}) => queue.addIn(database, data) };
}

async function statementsOf(work) {
  const before = sent.mock.calls.length;
  await work();
  return sent.mock.calls.length - before;
}
const moveClock = (ms) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ms });
const untilAborted = (signal) => new Promise((_, reject) => signal.addEventListener("abort", reject));

it("looks once in a fresh process, and then not until IDLE_POLL_SECONDS have passed", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date().setUTCMinutes(20) });
  await database.query("update rosterd.schedules set done_until = $1", [new Date()]);
  const { runIfDue } = await processWith({}, 15);
  await database.query("update rosterd.schedules set done_until = $1", [new Date()]);
  const statements = [];
  for (const ms of [0, 0, 14_000, 2000, 0]) {
    moveClock(ms);
    statements.push(await statementsOf(() => Promise.all([runIfDue(5), runIfDue(5), runIfDue(5)])));
  }
  expect(statements).toEqual([1, 0, 0, 1, 0]);
});

it("runs every job once when calls overlap, and leaves no timer", async () => {
  const handled = [];
  const { runIfDue, runDue, add } = await processWith({ concurrency: 3, handle: async ({ n }) => handled.push(n) });
  const timers = new Set();
  const { setTimeout, setInterval } = globalThis;
  const noting =
    (set) =>
    (...args) => {
      const timer = set(...args);
      if (!new Error().stack.includes("pg-pool")) timers.add(timer);
      return timer;
    };
  vi.stubGlobal("setTimeout", noting(setTimeout)).stubGlobal("setInterval", noting(setInterval));
  onTestFinished(() => void vi.unstubAllGlobals());
  await Promise.all(
    Array.from({ length: 40 }, async (_, n) => {
      await sleep(n * n * 0.4);
      await add({ n });
      await (n % 7 ? runIfDue(20) : runDue(20));
      expect(handled).toContain(n);
    }),
  );
  expect(handled).toHaveLength(40);
  expect([timers.size > 0, [...timers].filter((timer) => !timer._destroyed && timer.hasRef()).length]).toEqual([
    true,
    0,
  ]);
});

it("retries a failed job once the shared backoff has passed, and sends nothing before", async () => {
  const attempts = [];
  const handle = async (_data, { attempt }) => attempts.push(attempt) === 1 && Promise.reject(new Error("Not yet"));
  const { runIfDue, add, name } = await processWith({
    retryLimit: 1,
    retryDelaySeconds: 100,
    maxRetryDelaySeconds: 600,
    handle,
  });
  await add();
  await runIfDue(20);
  const [{ wait }] = await database.query(
    "select extract(epoch from start_after - started_on)::float8 as wait from rosterd_jobs.job where name = $1",
    [name],
  );
  const [least, most] = [0, 1].map((jitter) => backoffSeconds({ firstSeconds: 100, maxSeconds: 600 }, 1, jitter));
  expect(wait).toSatisfy((seconds) => seconds >= least && seconds < most + 5);
  expect(await statementsOf(() => runIfDue(20))).toBe(0);

  await database.query("update rosterd_jobs.job set start_after = now() where name = $1", [name]);
  moveClock(210_000);
  await runIfDue(20);
  expect(attempts).toEqual([1, 2]);
});

it("runs a job that the time limit cut off again at once, with its retries untouched", async () => {
  const attempts = [];
  const { runIfDue, add } = await processWith({
    handle: async (_data, { attempt, signal }) => attempts.push(attempt) < 3 && untilAborted(signal),
  });
  await add();
  for (let call = 0; call < 20 && attempts.length < 3; call++) await runIfDue(0.3);
  expect(attempts).toEqual([1, 1, 1]);
});

it("keeps each caller's own time limit, and cuts nothing off while another caller has time", async () => {
  const [begun, mayEnd] = [Promise.withResolvers(), Promise.withResolvers()];
  const { runIfDue, runDue, add } = await processWith({
    handle(_data, { signal }) {
      begun.resolve(signal);
      return mayEnd.promise;
    },
  });
  await add();
  const patient = runIfDue(60);
  const signal = await begun.promise;
  expect([await runDue(0.1), signal.aborted]).toEqual([false, false]);
  mayEnd.resolve();
  await patient;
});

it("does not reject while the database fails, as runDue does, and looks again a little later", async () => {
  let runs = 0;
  const { runIfDue, runDue, add } = await processWith({ handle: async () => runs++ });
  await database.query("alter table rosterd.schedules rename to away");
  await expect(runDue(5)).rejects.toThrow("schedules");
  await add();
  await runIfDue(5);
  await database.query("alter table rosterd.away rename to schedules");
  moveClock(6000);
  await runIfDue(5);
  expect(runs).toBe(1);
});

it.each(["start", "runIfDue"])(
  "runs a schedule once through %s, when its times passed while no process ran",
  async (how) => {
    let runs = 0;
    const definition = { name: freshId("yearly"), cron: "0 0 1 1 *", handle: async () => runs++ };
    const instances = [await processWith(definition), await processWith(definition)];
    await database.query("update rosterd.schedules set done_until = '2001-01-01' where name = $1", [definition.name]);
    await Promise.all(instances.map((jobs) => jobs[how](20)));
    await expect
      .poll(() => database.query("select state from rosterd_jobs.job where name = $1", [definition.name]))
      .toEqual([{ state: "completed" }]);
    await instances[0].runDue(20);
    expect(runs).toBe(1);
  },
);

it("gives a queue the retry settings of the process that started last", async () => {
  const { name } = await processWith({ retryLimit: 1 });
  await (await processWith({ name, retryLimit: 7, maxRetryDelaySeconds: 9 })).add();
  expect(
    await database.query("select retry_limit, retry_delay_max from rosterd_jobs.job where name = $1", [name]),
  ).toEqual([{ retry_limit: 7, retry_delay_max: 9 }]);
});

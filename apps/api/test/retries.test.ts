import { createJobQueue, openDatabase } from "@rosterd/database";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import {
  createDeliveryRepository,
  NEXT_RETRY_SQL,
} from "../src/modules/webhooks/clerk-webhooks/adapters/postgres/delivery-repository.ts";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { userCreated } from "./support/events.ts";
import { POSTGRES_URL, postgresStorage } from "./support/storage.ts";

let app;
afterEach(() => app?.stop());

const OFTEN = { IDLE_POLL_SECONDS: "1" };
const tally = () =>
  app.sql(
    "select status, coalesce(attempts, 1) as attempts, count(*)::int from rosterd.deliveries group by 1, 2 order by 1, 2",
  );

/** As release 0.1.0 leaves them: with no time for a next attempt. */
function leaveFailed(count) {
  return app.sql(
    `insert into rosterd.deliveries (id, type, status, error, payload)
     select 'msg_' || n, 'user.created', 'failed', 'refused', replace($1, 'NUMBER', n::text) from generate_series(1, ${count}) n`,
    [JSON.stringify(userCreated("user_NUMBER"))],
  );
}

onEitherDatabase("failed deliveries", (storage) => {
  it("are retried in batches, and one that fails again waits longer", async () => {
    app = await startApp(storage, OFTEN);
    await app.sql("alter table rosterd.users add check (identity_provider_user_id <> 'user_7')");
    await app.sql("insert into rosterd.deliveries (id, type, status) values ('erased', 'user.updated', 'failed')");
    await leaveFailed(150);
    await expect.poll(tally).toEqual([
      { status: "applied", attempts: 2, count: 149 },
      { status: "failed", attempts: 1, count: 1 },
      { status: "failed", attempts: 2, count: 1 },
    ]);
    const [{ nextAttemptAt, error }, erased] = await app.all("/v1/deliveries?status=failed");
    expect(erased.nextAttemptAt).toBeNull();
    expect(error).toContain("check constraint");
    expect(Date.parse(nextAttemptAt) - Date.now()).toSatisfy((ms) => ms > 10_000 && ms <= 20_000);
    expect(await app.sql("select count(distinct trace_id)::int from rosterd.deliveries")).toEqual([{ count: 2 }]);
  });
});

it.skipIf(!POSTGRES_URL)("tries each failed delivery once when two instances are looking", async () => {
  app = await startApp(postgresStorage, OFTEN);
  const other = await startApp(() => ({ ...app.storage, drop() {} }), OFTEN);
  await app.sql("alter table rosterd.users add check (false)");
  await leaveFailed(120);
  await expect.poll(tally).toEqual([{ status: "failed", attempts: 2, count: 120 }]);
  await other.stop();
});

it.skipIf(!POSTGRES_URL)("runs a schedule once when it is due, however many instances have it", async () => {
  app = await startApp(postgresStorage);
  const database = await openDatabase({ url: app.storage.url, poolSize: 1 });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2027, 0, 1, 2, 59, 59) });
  onTestFinished(() => vi.useRealTimers());
  let runs = 0;
  const instances = [1, 2, 3].map(() => createJobQueue(database, { idlePollSeconds: 0 }));
  for (const jobs of instances) {
    const retries = { retryLimit: 0, retryDelaySeconds: 1, maxRetryDelaySeconds: 1 };
    jobs.define({ name: "nightly", cron: "0 3 * * *", concurrency: 1, ...retries, handle: async () => runs++ });
    await jobs.prepare();
  }
  await database.query("update rosterd.schedules set done_until = $1", [new Date()]);
  for (const jobs of instances) await jobs.start();
  const states = () => database.query("select state from rosterd_jobs.job where name = 'nightly'");
  expect(await states()).toEqual([]);
  vi.setSystemTime(Date.UTC(2027, 0, 1, 3, 0, 1));
  await expect.poll(states).toEqual([{ state: "completed" }]);
  await Promise.all(instances.map((jobs) => jobs.runDue(20)));
  for (const jobs of instances) await jobs.stop();
  await database.close();
  expect(runs).toBe(1);
});

it.skipIf(!POSTGRES_URL)("looks for due retries without reading the backlog", async () => {
  app = await startApp(postgresStorage);
  await app.sql(`
    insert into rosterd.deliveries (id, type, status, payload, attempts, next_attempt_at)
    select 'msg_' || n, 'user.created', 'failed', '{}', 9, now() + interval '1 hour' from generate_series(1, 20000) n`);
  const database = await openDatabase({ url: app.storage.url, poolSize: 1 });
  const rowsRead = await database.transaction(async (tx) => {
    const [{ due_at }] = await tx.query(NEXT_RETRY_SQL);
    expect(Date.parse(due_at)).toBeGreaterThan(Date.now());
    expect(await createDeliveryRepository(tx).claimDue(100)).toEqual([]);
    return tx.query(
      "select sum(pg_stat_get_xact_tuples_returned(oid))::int from pg_class where relnamespace = 'rosterd'::regnamespace",
    );
  });
  await database.close();
  expect(rowsRead[0].sum).toBeLessThan(10);
});

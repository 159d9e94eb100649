// A serverless host gives a run a few seconds at a time, and its database may be far away.
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, it, onTestFinished } from "vitest";
import { startClerk } from "../support/clerk.ts";
import { ADMIN_TOKEN } from "../support/client.ts";
import { closeGuests, guest } from "../support/library.ts";
import { distantStorage } from "../support/relay.ts";
import { sql } from "../support/storage.ts";
import { mirrorOf, populate, sourceOf } from "../support/sync.ts";

afterEach(closeGuests);

it.each([
  ["answers at once", { members: 1200, gone: 110, clerkDelayMs: 0, rateLimit: "0" }],
  ["is slow, and rate limited", { members: 600, gone: 25, clerkDelayMs: 150, rateLimit: "40" }],
])("a repair finishes in slices of 5 s, with database replies 100 ms late, when Clerk %s", async (_name, size) => {
  const [storage, clerk] = [await distantStorage(), await startClerk()];
  onTestFinished(() => storage.drop().finally(clerk.close));
  const env = { ...clerk.env, ADMIN_API_TOKEN: ADMIN_TOKEN, CLERK_RATE_LIMIT: size.rateLimit };
  const rosterd = await guest(storage, { env });

  async function runInSlices(mode) {
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, "content-type": "application/json" };
    const body = JSON.stringify({ mode });
    const started = await rosterd.fetch(
      new Request("http://localhost/v1/sync-runs", { method: "POST", headers, body }),
    );
    const { id } = await started.json();
    for (let slice = 0; slice < 60; slice++) {
      await rosterd.runJobs({ maxSeconds: 5 });
      const [run] = await sql(storage.url, "select status, error, progress from rosterd.sync_runs where id = $1", [id]);
      if (/succeeded|failed/.test(run.status)) return run;
      await sleep(1000);
    }
    throw new Error(`The ${mode} did not finish`);
  }

  populate(clerk, size.members, 3, size.members);
  await runInSlices("backfill");
  for (let n = 0; n < size.gone; n++) {
    clerk.users.delete(`user_${n * 5}`);
    clerk.memberships.delete(`orgmem_${n * 5}`);
    clerk.users.get(`user_${n * 5 + 1}`).first_name = "Renamed";
  }
  storage.relay.delayMs = 100;
  clerk.intercept = () => sleep(size.clerkDelayMs);

  const drift = { seen: size.members - size.gone, extra: size.gone };
  expect(await runInSlices("repair")).toMatchObject({
    status: "succeeded",
    progress: { tallies: { users: { ...drift, outdated: size.gone, held: size.members }, memberships: drift } },
  });
  expect(await mirrorOf((text) => sql(storage.url, text))).toEqual(sourceOf(clerk));
});

import { afterEach, beforeEach, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { membershipData, T0 } from "./support/events.ts";
import { paidBy, waitlistData } from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";
import { finished, mirrorOf, populate, sourceOf, syncRun } from "./support/sync.ts";

let app;
let clerk;
beforeEach(async () => {
  clerk = await startClerk();
  app = await startApp(anyStorage, clerk.env);
});
afterEach(() => app.stop().finally(clerk.close));

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));

it("reads all 150 records of each list when Clerk returns 100 where more were asked for", async () => {
  clerk.pageSize = 100;
  populate(clerk, 150, 150, 150);
  const attempt = (id) => ({ id, ...paidBy("user_0"), status: "paid", updated_at: T0 });
  Object.assign(clerk.lists, {
    waitlist_entries: range(150, (n) => waitlistData(`w_${n}`, `w${n}@example.com`)),
    "billing/statements": [{ id: "st_1" }, { id: "st_2" }],
    "billing/statements/st_1/payment_attempts": range(150, (n) => attempt(`pay_${n}`)),
    "billing/statements/st_2/payment_attempts": [attempt("pay_last")],
  });
  expect(await syncRun(app, "backfill")).toMatchObject({
    status: "succeeded",
    counts: { seen: 450, missing: 450 },
    kinds: { waitlistEntries: { seen: 150 }, paymentAttempts: { seen: 151 } },
  });
  expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
  expect((await syncRun(app, "check")).counts).toEqual({ seen: 450, missing: 0, outdated: 0, extra: 0 });
});

it("deletes no membership that is on a later short page of its user's list", async () => {
  populate(clerk, 1, 150, 0);
  const membershipIn = (organization, n) =>
    membershipData(`orgmem_${n}`, organization.id, "user_0", { organization, created_at: T0 + n });
  clerk.add("memberships", ...[...clerk.organizations.values()].map(membershipIn));
  await syncRun(app, "backfill");

  clerk.pageSize = 100;
  const [, ...others] = [...clerk.memberships.values()].slice(0, -1);
  clerk.intercept = ({ pathname }) =>
    pathname === "/v1/organization_memberships" ? [200, { data: others, total_count: others.length }] : undefined;
  expect(await syncRun(app, "repair")).toMatchObject({ status: "succeeded", counts: { extra: 0 } });
  expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
});

// Release 0.2.0 had these kinds in this order, and numbered a repair's steps from the survey of users, which is 0.
const KINDS_OF_020 = `users organizations memberships plans subscriptionItems paymentAttempts permissions roles
  invitations domains waitlistEntries`.split(/\s+/);

it("resumes a repair that release 0.2.0 left while it was settling memberships", async () => {
  populate(clerk, 3, 1, 3);
  await syncRun(app, "backfill");
  for (const id of ["orgmem_0", "orgmem_1"]) clerk.memberships.delete(id);
  const tally = { seen: 0, missing: 0, outdated: 0, extra: 0, held: 0, confirmed: 0, off: false };
  const progress = {
    step: 4 * KINDS_OF_020.length + 2,
    cursor: "orgmem_0",
    tallies: Object.fromEntries(KINDS_OF_020.map((kind) => [kind, tally])),
    samples: { missing: [], outdated: [], extra: [] },
    total: 5,
    refused: { count: 0, first: null },
  };
  // Runs go one at a time, so a check that waits for Clerk holds the repair back while its row is rewritten.
  const { promise: isRewritten, resolve } = Promise.withResolvers();
  clerk.intercept = () => isRewritten;
  const blocker = (await app.admin("/v1/sync-runs", { json: { mode: "check" } })).body;
  await expect.poll(async () => (await app.admin(`/v1/sync-runs/${blocker.id}`)).body.status).toBe("running");
  const { id } = (await app.admin("/v1/sync-runs", { json: { mode: "repair" } })).body;
  await app.sql("update rosterd.sync_runs set status = 'running', attempt = 1, progress = $2 where id = $1", [
    id,
    progress,
  ]);
  await app.sql(
    "insert into rosterd.sync_notes select $1, 'memberships', 'orgmem_' || n, true, 'user_' || n from generate_series(0, 1) n",
    [id],
  );
  resolve();

  expect(await finished(app, id)).toMatchObject({ status: "succeeded", counts: { seen: 0 } });
  // The first is behind the cursor, so this run does not come back to it.
  expect((await mirrorOf(app.sql)).filter((line) => line.startsWith("orgmem"))).toEqual([
    "orgmem_0 org:member",
    "orgmem_2 org:member",
  ]);
});

// The runbook's "Changing the Clerk instance", for each way in which a row can have come from the old instance.
import { afterEach, beforeEach, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { userCreated, userData } from "./support/events.ts";
import { from010, restored } from "./support/releases.ts";
import { anyStorage, POSTGRES_URL } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

const OLD = ["user_old1", "user_old2", "user_old3"];
let app;
let clerk;
let storage;
beforeEach(async () => {
  clerk = await startClerk();
  switchClerkTo("ins_old", OLD);
});
afterEach(async () => {
  await app.stop();
  app = undefined;
  await storage.drop();
  clerk.close();
});

function switchClerkTo(instanceId, userIds) {
  clerk.instanceId = instanceId;
  clerk.users = new Map(userIds.map((id) => [id, userData(id)]));
}
async function restart(env = {}) {
  await app?.stop();
  app = await startApp(() => ({ ...storage, drop() {} }), { ...clerk.env, ...SESSION_ENV, ...env });
}
async function startOn(created, env?) {
  storage = await created;
  await restart(env);
}
const liveUsers = async () => (await app.all("/v1/users")).map((user) => user.identityProviderUserId).sort();
const rowVersions = () => app.sql("select xmin::text, id from rosterd.users order by id");

const ROWS = `insert into rosterd.users (id, identity_provider_user_id) select 'usr_' || id, id from unnest('{${OLD}}'::text[]) id`;
const backfilledBy020 = () =>
  restored(anyStorage, "0.2.0", (sql) =>
    sql(`truncate rosterd.users, rosterd.organizations, rosterd.memberships, rosterd.deliveries, rosterd.sync_runs,
           rosterd.clerk_instance, rosterd.clerk_instances_seen, rosterd_jobs.job cascade;
         insert into rosterd.clerk_instance (id) values ('ins_old'); ${ROWS}`),
  );

const CAME = /^3 came from another Clerk instance/;
const MAY_HAVE_COME = /^3 may have come from another Clerk instance/;
const signIn = (id) => app.call("/v1/me", { token: sessionToken(id) });
const importAll = () =>
  app.admin("/v1/users/import", {
    method: "POST",
    body: ["id", ...OLD].join("\n"),
    headers: { "content-type": "text/csv" },
  });

// Each case starts the application two or three times, which is slow on PGlite. The two tests below run there too.
it.skipIf(!POSTGRES_URL).each([
  ["a backfill", CAME, () => startOn(anyStorage()).then(() => syncRun(app, "backfill"))],
  ["first sign-ins", CAME, () => startOn(anyStorage()).then(() => Promise.all(OLD.map(signIn)))],
  [
    "first sign-ins with no secret key",
    MAY_HAVE_COME,
    () => startOn(anyStorage(), { CLERK_SECRET_KEY: "" }).then(() => Promise.all(OLD.map(signIn))),
  ],
  ["an import", MAY_HAVE_COME, () => startOn(anyStorage(), { CLERK_INSTANCE_ID: "ins_old" }).then(importAll)],
  ["a backfill by release 0.2.0", MAY_HAVE_COME, async () => (storage = await backfilledBy020())],
  ["a backfill by release 0.1.0", MAY_HAVE_COME, async () => (storage = await from010(anyStorage, [], ROWS))],
])("keeps the old instance's users from %s, until the repair is forced", async (_source, reason, fill) => {
  await fill();
  switchClerkTo("ins_new", ["user_new"]);
  await restart({ CLERK_INSTANCE_ID: "ins_new" });
  await app.feed({ ...userCreated("user_new"), instance_id: "ins_new" });

  const run = await syncRun(app, "repair");
  expect(run).toMatchObject({ status: "succeeded", counts: { extra: 0 } });
  expect(run.skipped).toContainEqual({ kind: "users", reason: expect.stringMatching(reason) });
  expect(await liveUsers()).toEqual(["user_new", ...OLD]);

  await syncRun(app, "repair", true);
  expect(await liveUsers()).toEqual(["user_new"]);
});

it("learns the instance of an earlier release's rows from a listing, and rewrites none of them", async () => {
  await startOn(anyStorage());
  await syncRun(app, "backfill");
  await app.sql("update rosterd.users set provenance = provenance - 'instanceId'");
  await restart({ CLERK_INSTANCE_ID: "ins_old" });
  const before = await rowVersions();
  expect(await syncRun(app, "repair")).toMatchObject({ status: "succeeded", skipped: [] });
  expect(await rowVersions()).toEqual(before);

  clerk.users.delete("user_old1");
  await restart({ CLERK_INSTANCE_ID: "ins_old" });
  expect(await syncRun(app, "repair")).toMatchObject({ counts: { extra: 1 }, skipped: [] });
  expect(await liveUsers()).toEqual(["user_old2", "user_old3"]);
});

it("still deletes an earlier release's row when the instance has never changed", async () => {
  await startOn(backfilledBy020());
  clerk.users.delete("user_old1");
  expect((await syncRun(app, "repair")).counts.extra).toBe(1);
  expect(await liveUsers()).toEqual(["user_old2", "user_old3"]);
});

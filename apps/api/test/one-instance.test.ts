import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { CHANGE_TYPES } from "./support/changes.ts";
import { startClerk } from "./support/clerk.ts";
import {
  event,
  joined,
  left,
  membershipData,
  organizationData,
  userCreated,
  userData,
  userDeleted,
  userUpdated,
} from "./support/events.ts";
import { from010 } from "./support/releases.ts";
import { cli } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";
import { mirrorOf, populate, sourceOf, syncRun } from "./support/sync.ts";

let app;
let clerk;
let heard;
beforeEach(async () => {
  clerk = await startClerk();
  heard = [];
});
afterEach(async () => {
  await app.stop();
  await app.storage.dropForGood?.();
  clerk.close();
});

async function start(createStorage, env = {}) {
  const storage = await createStorage();
  const kept = { dropForGood: storage.drop, ...storage, drop() {} };
  app = await startApp(
    () => kept,
    env,
    ({ subscribe }) =>
      subscribe({
        name: "all",
        on: [...CHANGE_TYPES, "clerk:user.created"],
        handle: async (e) => heard.push(`${e.type} ${e.subjectId}`),
      }),
  );
}
const restart = (env) => app.stop().then(() => start(() => app.storage, env));
const keyOf = (instanceId) => Object.assign(clerk, { instanceId }).env;
const from = (instance_id, sent) => ({ ...sent, instance_id });
const statusOf = async (instanceId, id) => (await app.feed(from(instanceId, userCreated(id)))).status;
const doctor = async () => (await app.admin("/v1/doctor")).body.checks.find(({ name }) => name === "instance");
const liveUsers = async () => (await app.all("/v1/users")).map((user) => user.identityProviderUserId).sort();
const quiet = () => expect.poll(() => app.sql("select from rosterd_jobs.job where state < 'completed'")).toEqual([]);
const FIVE = [1, 2, 3, 4, 5].map((n) => `user_live${n}`);

describe("a database that two instances have shared", () => {
  it("keeps all six users through a repair with the development key, turns nobody away, and asks for the setting", async () => {
    clerk.add("users", userData("user_dev"));
    await start(anyStorage, keyOf("ins_dev"));
    for (const id of FIVE) await statusOf("ins_live", id);
    await statusOf("ins_dev", "user_dev");
    await app.sql("delete from rosterd.deliveries");

    expect(await syncRun(app, "repair")).toMatchObject({
      status: "succeeded",
      counts: { extra: 0 },
      skipped: [{ kind: "users", reason: expect.stringMatching(/^5 came from another Clerk instance/) }],
    });
    expect(await liveUsers()).toEqual(["user_dev", ...FIVE]);
    await restart(clerk.env);
    expect(await statusOf("ins_live", "user_live6")).toBe("applied");
    expect(await doctor()).toMatchObject({
      status: "fail",
      detail: expect.stringContaining("ins_dev, ins_live"),
      advice: expect.stringContaining("CLERK_INSTANCE_ID"),
    });

    await syncRun(app, "repair", true);
    expect(await liveUsers()).toEqual(["user_dev"]);
  });

  it("is known for that when release 0.1.0 did the mixing", async () => {
    const events = [
      ...Array.from({ length: 600 }, () =>
        from("ins_dev", userCreated("user_dev", { unsafe_metadata: { instance_id: "ins_typed" } })),
      ),
      from("ins_live", userCreated("user_live1")),
      from("ins_live", joined("orgmem_1", "org_1", "user_live1")),
    ];
    const rows = `
      insert into rosterd.users (id, identity_provider_user_id) values ('usr_1', 'user_live1'), ('usr_2', 'user_dev');
      insert into rosterd.organizations (id) values ('org_1');
      insert into rosterd.memberships (id, organization_id, identity_provider_user_id) values ('orgmem_1', 'org_1', 'user_live1')`;
    clerk.add("users", userData("user_dev"));
    await start(() => from010(anyStorage, events, rows), keyOf("ins_dev"));
    expect((await syncRun(app, "repair")).skipped.map(({ kind }) => kind)).toEqual([
      "users",
      "organizations",
      "memberships",
    ]);
    expect(await mirrorOf(app.sql)).toHaveLength(4);

    await expect
      .poll(doctor)
      .toMatchObject({ status: "fail", detail: expect.stringMatching(/: ins_dev, ins_live\.$/) });
    await quiet();
    expect([await statusOf("ins_dev", "user_dev2"), await statusOf("ins_live", "user_live2")]).toEqual([
      "applied",
      "applied",
    ]);
  });

  it("gets back, under the same ids, what a repair deleted and Clerk then returns, but not what an event deleted", async () => {
    await start(anyStorage, clerk.env);
    populate(clerk, 4, 2, 4);
    await syncRun(app, "backfill");
    const { id } = (await app.admin("/v1/users/user_0")).body;
    const all = ["users", "organizations", "memberships"].map((kind) => [kind, [...clerk[kind].values()]]);
    for (const [kind] of all) clerk[kind].clear();
    await syncRun(app, "repair", true);
    expect((await app.feed(userUpdated("user_0"), joined("orgmem_0", "org_0", "user_0"))).status).toBe("stale");
    await app.feed(userDeleted("user_1"), left("orgmem_2", "org_0", "user_2"));
    expect(await mirrorOf(app.sql)).toEqual([]);

    for (const [kind, records] of all) clerk.add(kind, ...records);
    expect((await syncRun(app, "check")).counts.missing).toBe(7);
    await syncRun(app, "backfill");
    expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk).filter((line) => !/user_1|orgmem_[12]/.test(line)));
    expect((await app.admin("/v1/users/user_0")).body).toMatchObject({
      id,
      email: "user_0@example.com",
      deletedAt: null,
    });
  });

  it("gets back what a repair of release 0.1.0 deleted", async () => {
    const rows = `insert into rosterd.users (id, identity_provider_user_id, deleted_at)
                  values ('usr_1', 'user_inferred', now()), ('usr_2', 'user_final', now())`;
    await start(() => from010(anyStorage, [userDeleted("user_final")], rows), clerk.env);
    clerk.add("users", userData("user_inferred"), userData("user_final"));
    await syncRun(app, "repair");
    expect(await app.all("/v1/users")).toMatchObject([{ id: "usr_1", firstName: "First" }]);
  });
});

describe("a database that knows its instance", () => {
  it("turns another's delivery away, and applies it on a replay after a change on purpose", async () => {
    await start(anyStorage, { CLERK_INSTANCE_ID: "ins_live" });
    await app.feed(from("ins_live", userCreated("user_live")), from("ins_dev", userDeleted("user_live")));
    const { id, ...delivery } = await app.feed(from("ins_dev", userCreated("user_dev")));
    expect(delivery).toMatchObject({
      status: "ignored",
      error: expect.stringMatching(/ins_dev.*ins_live/),
      nextAttemptAt: null,
    });
    await quiet();
    expect([await liveUsers(), heard.join()]).toEqual([["user_live"], expect.not.stringContaining("dev")]);
    expect(await doctor()).toMatchObject({ status: "warn", detail: expect.stringContaining("several") });

    await restart({ CLERK_INSTANCE_ID: "ins_dev" });
    expect((await app.admin(`/v1/deliveries/${id}/replay`, { method: "POST" })).body).toMatchObject({
      status: "applied",
      error: null,
    });
    await quiet();
    expect(heard.filter((line) => line.includes("dev")).sort()).toEqual([
      "clerk:user.created user_dev",
      "user.registered user_dev",
    ]);
    expect(await statusOf("ins_live", "user_live2")).toBe("ignored");
  });

  it("applies a delivery with no instance, and whatever rosterd send posts", async () => {
    await start(anyStorage, { CLERK_INSTANCE_ID: "ins_live" });
    const file = join(scratchFolder(), "event.json");
    writeFileSync(file, JSON.stringify(from("ins_dev", userCreated("user_saved"))));
    await statusOf(undefined, "user_plain");
    await cli(app, "send", "user.created");
    await cli(app, "send", "--file", file);
    expect(await liveUsers()).toEqual(["user_plain", "user_sample", "user_saved"]);
    expect((await doctor()).status).toBe("ok");
  });

  it("trusts Clerk's API only once a delivery has borne it out, and a dashboard example does not spoil that", async () => {
    await start(anyStorage, keyOf("ins_live"));
    const EXAMPLE = "ins_2g7np7Hrk0SN6kj5EDMLDaKNL0S";
    const statuses = [];
    for (const [n, id] of [EXAMPLE, "ins_live", "ins_dev", EXAMPLE, "ins_live"].entries())
      statuses.push(await statusOf(id, `user_${n}`));
    expect(statuses).toEqual(["applied", "applied", "ignored", "ignored", "applied"]);
    await restart({});
    expect(await statusOf("ins_dev", "user_dev")).toBe("ignored");
  });

  it.each([
    ["the API", () => keyOf("ins_live")],
    ["the setting", () => ({ CLERK_INSTANCE_ID: "ins_live" })],
  ])("from %s fails every sync with another's key before it writes", async (_source, env) => {
    await start(anyStorage, env());
    await app.feed(userCreated("user_ours"));
    await restart(keyOf("ins_dev"));
    clerk.add("users", userData("user_dev"));
    for (const mode of ["backfill", "check", "repair"]) {
      expect(await syncRun(app, mode, true)).toMatchObject({
        status: "failed",
        error: expect.stringMatching(/ins_dev.*ins_live/),
      });
    }
    expect([await liveUsers(), (await doctor()).status]).toEqual([["user_ours"], "fail"]);
  });
});

it("never takes its instance from a delivery", async () => {
  await start(anyStorage, clerk.env);
  await app.feed(from("ins_a", event("organization.created", organizationData("org_a"))));
  expect(await statusOf("ins_b", "user_b")).toBe("applied");
  expect((await app.admin("/v1/status")).body.instances).toMatchObject({ remembered: null, mixed: true });
});

it("looks for a membership with no known user among all of Clerk's before it deletes it", async () => {
  await start(anyStorage, clerk.env);
  const membership = membershipData("orgmem_1", "org_1", "user_1", { public_user_data: undefined });
  await app.feed(event("organizationMembership.created", membership));
  clerk.add("organizations", membership.organization);
  let listings = 0;
  clerk.intercept = ({ pathname, searchParams }) => {
    if (pathname === "/v1/organization_memberships" && searchParams.has("offset") && ++listings === 2)
      clerk.add("memberships", membership);
  };
  expect((await syncRun(app, "repair", true)).counts.extra).toBe(0);
  expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
});

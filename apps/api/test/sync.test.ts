import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { event, T0, userCreated, userData, userDeleted, userUpdated } from "./support/events.ts";
import { anyStorage } from "./support/storage.ts";
import { mirrorOf, populate, sourceOf, syncRun } from "./support/sync.ts";

let clerk;
let app;
beforeEach(async () => {
  clerk = await startClerk();
});
afterEach(async () => {
  await app?.stop();
  clerk.close();
});

const NO_DRIFT = { missing: 0, outdated: 0, extra: 0 };
const rowVersions = () =>
  app.sql(
    "select xmin::text, id from rosterd.users union all select xmin::text, id from rosterd.organizations union all select xmin::text, id from rosterd.memberships order by 2",
  );

onEitherDatabase("sync", (storage) => {
  beforeEach(async () => {
    app = await startApp(storage, clerk.env);
  });

  it("backfills everything, and a second run rewrites no row", async () => {
    populate(clerk, 620, 30, 510);
    expect(await syncRun(app, "backfill")).toMatchObject({
      status: "succeeded",
      total: 1160,
      counts: { seen: 1160, missing: 1160 },
    });
    expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
    const before = await rowVersions();
    expect((await syncRun(app, "backfill")).counts).toEqual({ seen: 1160, ...NO_DRIFT });
    expect(await rowVersions()).toEqual(before);
    expect(clerk.requests[0].headers["clerk-api-version"]).toBe("2026-05-12");
  });

  it("counts exactly the drift from a fifth of the webhooks being dropped, and repairs it", async () => {
    populate(clerk, 100, 10, 50);
    const types = { users: "user", organizations: "organization", memberships: "organizationMembership" };
    const send = (kind, action, records) =>
      Promise.all(
        records.filter((_, n) => n % 5 !== 0).map((record) => app.deliver(event(`${types[kind]}.${action}`, record))),
      );
    const some = (kind, from, count) =>
      [...clerk[kind].values()].filter((_, n) => n % 5 !== 0).slice(from, from + count);
    for (const kind of Object.keys(types)) await send(kind, "created", [...clerk[kind].values()]);

    // One of the lost changes leaves updated_at as it was, so only its content gives it away.
    const renamed = some("users", 0, 20).map((user, n) => ({ ...user, first_name: "Renamed", updated_at: T0 + n }));
    const promoted = some("memberships", 0, 10).map((membership) => ({
      ...membership,
      role: "org:admin",
      updated_at: T0 + 1,
    }));
    const gone = { users: some("users", 60, 15), memberships: some("memberships", 20, 10) };
    clerk.add("users", ...renamed);
    clerk.add("memberships", ...promoted);
    await send("users", "updated", renamed);
    await send("memberships", "updated", promoted);
    for (const [kind, records] of Object.entries(gone)) {
      for (const { id } of records) clerk[kind].delete(id);
      await send(kind, "deleted", records);
    }

    const before = await rowVersions();
    const drift = { seen: 135, missing: 20 + 2 + 10, outdated: 4 + 2, extra: 3 + 2 };
    const check = await syncRun(app, "check");
    expect(check.counts).toEqual(drift);
    expect(check.samples.extra).toContain(gone.users[0].id);
    expect(await rowVersions()).toEqual(before);

    expect(await syncRun(app, "repair")).toMatchObject({ status: "succeeded", counts: drift });
    expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
    expect((await syncRun(app, "check")).counts).toEqual({ seen: 135, ...NO_DRIFT });
    await expect.poll(() => app.sql("select from rosterd.sync_notes")).toEqual([]);
  });

  it("changes nothing with another instance's key, unless forced", async () => {
    await app.feed(userCreated("user_ours_1"), userCreated("user_ours_2"));
    populate(clerk, 5, 1, 1);
    const before = await rowVersions();
    expect(await syncRun(app, "repair")).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/2 of 2 users.*another Clerk instance/),
    });
    expect(await rowVersions()).toEqual(before);
    expect((await syncRun(app, "repair", true)).status).toBe("succeeded");
    expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
  });
});

describe("a sync run", () => {
  const start = async (env = {}) => {
    app = await startApp(anyStorage, { ...clerk.env, ...env });
    clerk.requests.length = 0;
  };
  const status = async (id) => (await app.admin(`/v1/users/${id}`)).status;

  it("never overwrites a newer webhook, nor revives a deleted row", async () => {
    await start();
    populate(clerk, 3, 1, 3);
    await app.feed(userUpdated("user_0", { first_name: "Newer" }), userDeleted("user_1"));
    for (const mode of ["backfill", "repair"]) await syncRun(app, mode);
    expect(await mirrorOf(app.sql)).toEqual([
      "org_0 Company",
      "orgmem_0 org:member",
      "orgmem_2 org:member",
      "user_0 Newer",
      "user_2 First",
    ]);
    expect((await syncRun(app, "check")).counts).toMatchObject(NO_DRIFT);
  });

  it("skips nothing when much is deleted behind it, or users share one creation time", async () => {
    await start();
    populate(clerk, 1300, 1300, 0);
    for (const user of clerk.users.values()) user.created_at = T0;
    clerk.intercept = ({ pathname, searchParams }) => {
      const kind = pathname.slice("/v1/".length);
      if (Number(searchParams.get("offset")) > 0)
        for (let n = 0; n < 300; n++) clerk[kind].delete(`${kind === "users" ? "user" : "org"}_${n}`);
    };
    await syncRun(app, "backfill");
    expect(clerk.users.size + clerk.organizations.size).toBe(2000);
    expect(await mirrorOf(app.sql)).toEqual(expect.arrayContaining(sourceOf(clerk)));
  });

  it("deletes no row that Clerk still has, nor one that arrived after the listing began", async () => {
    await start();
    populate(clerk, 3, 0, 0);
    await syncRun(app, "backfill");
    clerk.users.get("user_1").first_name = "Unlisted";
    clerk.intercept = async ({ pathname }) => {
      if (pathname !== "/v1/users") return;
      await app.feed(userCreated("user_new"));
      return [200, [clerk.users.get("user_0"), clerk.users.get("user_2")]];
    };
    expect((await syncRun(app, "repair")).counts).toEqual({ seen: 3, missing: 0, outdated: 1, extra: 0 });
    expect(await mirrorOf(app.sql)).toEqual(["user_0 First", "user_1 Unlisted", "user_2 First", "user_new First"]);
  });

  it.each([
    ["a later listing fails", "/v1/organization_memberships", [401, {}]],
    ["a listing is not a list", "/v1/organizations", [200, {}]],
    ["a look-up is refused", "/v1/users/user_0", [403, {}]],
  ])("deletes nothing when %s", async (_name, path, answer) => {
    await start();
    populate(clerk, 3, 0, 0);
    await syncRun(app, "backfill");
    clerk.users.delete("user_0");
    clerk.intercept = (url) => (url.pathname === path && url.searchParams.get("limit") !== "1" ? answer : undefined);
    expect([(await syncRun(app, "repair", true)).status, await status("user_0")]).toEqual(["failed", 200]);
  });

  it.each([400, 402, 403, 404, 422])(
    "syncs users, and keeps organizations, when a %i says that those are switched off",
    async (refusal) => {
      await start();
      populate(clerk, 2, 1, 1);
      await syncRun(app, "backfill");
      clerk.add("users", userData("user_later"));
      clerk.intercept = ({ pathname }) => (pathname.includes("organization") ? [refusal, { errors: [] }] : undefined);
      const skipped = ["organizations", "memberships", "permissions", "roles", "invitations", "domains"].map(
        (kind) => ({
          kind,
          reason: expect.stringContaining(String(refusal)),
        }),
      );
      expect(await syncRun(app, "repair", true)).toMatchObject({ status: "succeeded", skipped });
      expect(await mirrorOf(app.sql)).toEqual(sourceOf(clerk));
    },
  );

  it("stores the others when the database refuses a record, and then says so", async () => {
    await start();
    populate(clerk, 3, 0, 0);
    await app.sql("alter table rosterd.users add check (identity_provider_user_id <> 'user_1')");
    expect((await syncRun(app, "backfill")).error).toMatch(/refused 1 .* user_1/);
    expect([await status("user_0"), await status("user_2")]).toEqual([200, 200]);
  });

  it("gives up on endless 500s, and at once on a 401", async () => {
    await start();
    clerk.intercept = () => [401, {}];
    expect([(await syncRun(app, "backfill")).error, clerk.requests.length]).toEqual([
      expect.stringContaining("CLERK_SECRET_KEY"),
      1,
    ]);
    clerk.intercept = () => [503, {}, { "retry-after": "0.01" }];
    expect([(await syncRun(app, "backfill")).error, clerk.requests.length]).toEqual([
      expect.stringContaining("503"),
      8,
    ]);
  });

  it("is refused without a secret key", async () => {
    await start({ CLERK_SECRET_KEY: "" });
    const answer = await app.admin("/v1/sync-runs", { json: { mode: "check" } });
    expect([answer.status, answer.body.message]).toEqual([409, expect.stringContaining("CLERK_SECRET_KEY")]);
  });
});

import { afterEach, beforeEach, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import {
  event,
  joined,
  membershipData,
  organizationData,
  T0,
  userCreated,
  userData,
  userDeleted,
  userUpdated,
} from "./support/events.ts";
import { from010 } from "./support/releases.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

let app;
let clerk;
beforeEach(async () => {
  clerk = await startClerk();
});
afterEach(async () => {
  await app.stop();
  clerk.close();
});

const read = async (path) => (await app.admin(`/v1/${path}`)).body;
const BILLING = { private_metadata: { billingId: "b1" } };
const NO_DRIFT = { missing: 0, outdated: 0, extra: 0 };

onEitherDatabase("what Clerk leaves out", (storage) => {
  it("is kept, in either order, and null or {} clears it", async () => {
    app = await startApp(storage);
    const story = (id) => [
      event("organization.created", organizationData(id, BILLING)),
      joined(`in_${id}`, id, "user_1", { organization: organizationData(id, { name: "Newer", updated_at: T0 + 5 }) }),
    ];
    await app.feed(...story("org_a"));
    expect((await app.feed(...story("org_b").reverse())).status).toBe("applied");
    for (const [id, private_metadata] of Object.entries({ org_a: null, org_b: {} })) {
      expect(await read(`organizations/${id}`)).toMatchObject({ name: "Newer", privateMetadata: { billingId: "b1" } });
      await app.feed(event("organization.updated", { id, private_metadata, updated_at: T0 + 1 }));
      expect((await app.feed(story(id)[0])).status).toBe("stale");
      expect(await read(`organizations/${id}`)).toEqual(
        expect.objectContaining({ name: "Newer", privateMetadata: {} }),
      );
    }
  });

  it("is kept for a backfilled membership, whose user neither a webhook nor a listing unlinks", async () => {
    app = await startApp(storage, clerk.env);
    clerk.add("memberships", membershipData("orgmem_1", "org_1", "user_1", BILLING));
    await syncRun(app, "backfill");
    await app.feed(
      joined("orgmem_1", "org_1", "user_1", { role: "org:admin", public_user_data: undefined, updated_at: T0 + 1 }),
    );
    const kept = { identityProviderUserId: "user_1", privateMetadata: { billingId: "b1" } };
    expect(await app.all("/v1/organizations/org_1/memberships")).toMatchObject([{ ...kept, role: "org:admin" }]);

    clerk.add(
      "memberships",
      membershipData("orgmem_1", "org_1", "user_1", { public_user_data: undefined, updated_at: T0 + 2 }),
    );
    await syncRun(app, "backfill");
    expect(await app.all("/v1/organizations/org_1/memberships")).toMatchObject([{ ...kept, role: "org:member" }]);
    await app.feed(userDeleted("user_1"));
    expect(await app.all("/v1/organizations/org_1/memberships")).toEqual([]);
  });

  it("comes back with one repair where release 0.1.0 wiped it, even if Clerk's own updated_at is older", async () => {
    const version = `00${T0 + 5}:00${T0}:msg_old`;
    const wiped = `
      insert into rosterd.organizations (id, name, version) values ('org_1', 'Newer', '${version}');
      insert into rosterd.memberships (id, organization_id, role, version) values ('orgmem_1', 'org_1', 'org:member', '${version}')`;
    app = await startApp(() => from010(storage, [], wiped), clerk.env);
    clerk.add("organizations", organizationData("org_1", BILLING));
    clerk.add("memberships", membershipData("orgmem_1", "org_1", "user_1", { ...BILLING, updated_at: T0 + 5 }));
    expect(
      (await app.feed(event("organization.created", organizationData("org_1", { private_metadata: { old: 1 } }))))
        .status,
    ).toBe("stale");
    await app.feed(event("organization.updated", { id: "org_1", slug: "newest", updated_at: T0 + 6 }));

    expect((await syncRun(app, "repair")).counts).toMatchObject({ outdated: 2 });
    const back = { privateMetadata: { billingId: "b1" } };
    expect(await read("organizations/org_1")).toMatchObject({ ...back, name: "Newer", slug: "newest" });
    expect(await app.all("/v1/organizations/org_1/memberships")).toMatchObject([
      { ...back, identityProviderUserId: "user_1" },
    ]);
    expect((await syncRun(app, "check")).counts).toMatchObject(NO_DRIFT);
  });

  it("does not let a late webhook overwrite a row that a repair has found current, and rewrites no row for that", async () => {
    app = await startApp(storage, clerk.env);
    clerk.add("users", userData("user_1"));
    await app.feed(userCreated("user_1"));
    const rowVersion = () => app.sql("select xmin::text from rosterd.users");
    const before = await rowVersion();
    const late = { ...userCreated("user_1", { first_name: "Late" }), timestamp: Date.now() - 1 };
    expect((await syncRun(app, "repair")).counts).toMatchObject(NO_DRIFT);
    expect([await rowVersion(), (await app.feed(late)).status]).toEqual([before, "stale"]);
    expect((await app.feed({ ...late, timestamp: Date.now() + 1 })).status).toBe("applied");
  });
});

it("bars a deprovisioned user, and lets them back in when the key is left out", async () => {
  app = await startApp(anyStorage, SESSION_ENV);
  const seen = async () => [
    (await read("users/user_1")).deprovisioned,
    (await app.call("/v1/me", { token: sessionToken("user_1") })).status,
  ];
  await app.feed(userCreated("user_1", { deprovisioned: true }));
  expect(await seen()).toEqual([true, 403]);
  await app.feed(userUpdated("user_1", { locked: true }));
  expect(await seen()).toEqual([false, 200]);
});

it.each([
  ["counts from the event", { locked: true, lockout_expires_in_seconds: 3600 }, T0 + 7000, "2026-01-01T01:00:07.000Z"],
  [
    "counts from updated_at when the event has no time",
    { locked: true, lockout_expires_in_seconds: 60 },
    null,
    "2026-01-01T00:01:01.000Z",
  ],
  ["is null for a lock that is for ever", { locked: true, lockout_expires_in_seconds: null }, T0, null],
  ["is null once unlocked", { locked: false }, T0, null],
  ["stays when nothing is said", {}, T0, "2026-01-01T00:00:05.000Z"],
])("lockedUntil %s", async (_name, fields, timestamp, expected) => {
  app = await startApp(anyStorage);
  await app.feed(userCreated("user_1", { locked: true, lockout_expires_in_seconds: 5 }), {
    ...userUpdated("user_1", fields),
    timestamp,
  });
  expect((await read("users/user_1")).lockedUntil).toBe(expected);
});

it("takes neither a sign-in nor a lapsed lock for drift, and a repair still updates them", async () => {
  app = await startApp(anyStorage, clerk.env);
  await app.feed(
    userCreated("user_in", { last_sign_in_at: T0 }),
    userCreated("user_lapsed", { locked: true, lockout_expires_in_seconds: 60 }),
    userCreated("user_unlocked", { locked: true, lockout_expires_in_seconds: null }),
  );
  clerk.add(
    "users",
    userData("user_in", { last_sign_in_at: T0 + 9000, updated_at: T0 + 9000 }),
    ...["user_lapsed", "user_unlocked"].map((id) => userData(id, { locked: false })),
  );
  for (const mode of ["check", "repair"])
    expect((await syncRun(app, mode)).samples.outdated).toEqual(["user_unlocked"]);
  expect((await read("users/user_in")).lastSignInAt).toBe("2026-01-01T00:00:09.000Z");
  expect(await read("users/user_lapsed")).toMatchObject({ locked: false, lockedUntil: null });
});

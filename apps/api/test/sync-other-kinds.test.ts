import { describe, expect, it, onTestFinished } from "vitest";
import { startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { event, T0, userData } from "./support/events.ts";
import {
  domainData,
  invitationData,
  itemData,
  paidBy,
  permissionData,
  planData,
  roleData,
  sessionData,
  subscribed,
  waitlistData,
} from "./support/other-kinds.ts";
import { from010 } from "./support/releases.ts";
import { startSqs } from "./support/sqs.ts";
import { anyStorage } from "./support/storage.ts";
import { populate, syncRun } from "./support/sync.ts";

async function start(storage = anyStorage, env = {}, extend = undefined) {
  const clerk = await startClerk();
  const app = await startApp(storage, { ...clerk.env, ...env }, extend);
  onTestFinished(() => app.stop().finally(clerk.close));
  return { app, clerk };
}

function fill(clerk) {
  populate(clerk, 30, 1, 2);
  Object.assign(clerk.lists, {
    organization_permissions: [permissionData("org:a:read")],
    organization_roles: [roleData("org:member", ["org:a:read"])],
    organization_invitations: [invitationData("i_1", "org_0", "a@example.com")],
    organization_domains: [domainData("d_1", "org_0")],
    waitlist_entries: [waitlistData("w_1", "b@example.com")],
    "billing/plans": [planData("pro", ["reports"])],
    "billing/subscription_items": [itemData("user_0", "pro", "active")],
    "billing/statements": [{ id: "st_1" }],
    "billing/statements/st_1/payment_attempts": [{ id: "pay_1", ...paidBy("user_0"), status: "paid", updated_at: T0 }],
  });
}
const drifts = ({ kinds }) =>
  Object.entries(kinds).flatMap(([kind, { seen: _, ...counts }]) =>
    Object.entries(counts).flatMap(([drift, n]) => (n ? `${kind} ${n} ${drift}` : [])),
  );

it("backfills, checks and repairs every kind that Clerk can list, with no request for each user", async () => {
  const { app, clerk } = await start();
  fill(clerk);
  const run = await syncRun(app, "backfill");
  expect(run).toMatchObject({ status: "succeeded", skipped: [], counts: { seen: 33, missing: 33 } });
  expect(Object.values(run.kinds).map(({ seen }) => seen)).toEqual([30, 1, 2, 1, 1, 1, 1, 1, 1, 1, 1]);
  expect(clerk.requests.filter(({ url }) => url.pathname.includes("user_"))).toEqual([]);
  expect((await app.admin("/v1/users/user_0/entitlements")).body).toEqual({ plans: ["pro"], features: ["reports"] });
  expect(drifts(await syncRun(app, "check"))).toEqual([]);

  Object.assign(clerk.lists, { waitlist_entries: [], organization_domains: [], "billing/subscription_items": [] });
  clerk.lists.organization_roles = [roleData("org:member", [], { updated_at: T0 + 1 })];
  clerk.lists.organization_invitations.push(invitationData("i_2", "org_0", "c@example.com"));
  const expected = [
    "subscriptionItems 1 extra",
    "roles 1 outdated",
    "invitations 1 missing",
    "domains 1 extra",
    "waitlistEntries 1 extra",
  ];
  for (const mode of ["check", "repair"]) expect(drifts(await syncRun(app, mode))).toEqual(expected);
  expect(drifts(await syncRun(app, "check"))).toEqual([]);
  expect((await app.admin("/v1/users/user_0/entitlements")).body.plans).toEqual([]);
  expect(await app.all("/v1/waitlist-entries")).toEqual([]);
});

it.each([402, 403, 404])("deletes nothing of a kind that Clerk answers %i for", async (status) => {
  const { app, clerk } = await start();
  fill(clerk);
  await syncRun(app, "backfill");
  clerk.intercept = ({ pathname }) => (/billing|domains/.test(pathname) ? [status, { errors: [] }] : undefined);
  const { skipped } = await syncRun(app, "repair", true);
  expect(skipped.map(({ kind }) => kind)).toEqual(["plans", "subscriptionItems", "paymentAttempts", "domains"]);
  expect((await app.admin("/v1/users/user_0/entitlements")).body).toEqual({ plans: ["pro"], features: ["reports"] });
  expect(await app.all("/v1/organizations/org_0/domains")).toHaveLength(1);
});

it("sends SQS only the first nine types, and refuses a type that there is not", async () => {
  const sqs = await startSqs();
  onTestFinished(sqs.close);
  const { app } = await start(anyStorage, sqs.env);
  await app.feed(event("role.created", roleData("org:a", [])), event("user.created", userData("user_1")));
  await expect
    .poll(() => sqs.requests.map(({ body }) => /\w+\.registered|role\.created/.exec(body)[0]))
    .toEqual(["user.registered"]);
  expect(await app.sql("select from rosterd_jobs.job where name = 'subscription.sqs'")).toHaveLength(1);
  await expect(startApp(anyStorage, { ...sqs.env, SQS_EVENT_TYPES: "role.*,rol.created" })).rejects.toThrow(
    "SQS_EVENT_TYPES has rol.created",
  );
});

describe("after an upgrade from 0.1.0", () => {
  it("applies what was ignored, tells no subscriber to Clerk's events again, and a repair fills the new fields", async () => {
    const ignored = [
      event("session.revoked", sessionData("sess_1", "user_1")),
      subscribed("user_1", "pro"),
      event("email.created", { id: "ema_1" }),
    ];
    const rows = `
      insert into rosterd.users (id, identity_provider_user_id, first_name, version) values ('usr_1', 'user_1', 'First', '00${T0}:00${T0}:msg_1');
      ${ignored.map((each, n) => `insert into rosterd.deliveries (id, type, status, payload) values ('msg_${n}', '${each.type}', 'ignored', '${JSON.stringify(each)}');`).join("")}`;
    const heard = [];
    const { app, clerk } = await start(
      () => from010(anyStorage, [], rows),
      {},
      ({ subscribe }) =>
        subscribe({
          name: "all",
          on: ["clerk:session.revoked", "session.created"],
          handle: async ({ type }) => heard.push(type),
        }),
    );
    await expect
      .poll(async () => (await app.all("/v1/deliveries?status=ignored")).map(({ type }) => type))
      .toEqual(["email.created"]);
    expect(await app.all("/v1/users/user_1/sessions")).toMatchObject([{ status: "revoked" }]);
    expect((await app.admin("/v1/users/user_1/entitlements")).body.plans).toEqual(["pro"]);

    clerk.add(
      "users",
      userData("user_1", {
        locale: "de",
        external_accounts: [{ id: "eac_1", provider: "oauth_github", provider_user_id: "1" }],
      }),
    );
    await syncRun(app, "repair");
    expect(await app.all("/v1/users?provider=github")).toMatchObject([{ id: "usr_1", locale: "de" }]);
    expect(heard).toEqual(["session.created"]);
  });
});

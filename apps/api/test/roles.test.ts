import { createClerkClient } from "@clerk/fastify";
import * as fc from "fast-check";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { JWT_KEY, SECRET_KEY, SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { event, joined, membershipData, T0, userCreated, userUpdated } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { permissionData, permutations, planData, roleData, subscribed } from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";

onEitherDatabase("a member's permissions", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, SESSION_ENV, ({ app }) =>
      app.get("/test/:id", { config: { access: { member: ":id", permission: "org:a:write" } } }, () => ({})),
    );
  });
  afterAll(() => app.stop());

  const at = (seconds) => ({ updated_at: T0 + seconds * 1000 });
  async function held(user) {
    const [{ permissions }] = await app.all(`/v1/users/${user}/memberships`);
    const rows = await app.sql(
      "select permission from rosterd.member_permissions where identity_provider_user_id = $1",
      [user],
    );
    expect(rows.map(({ permission }) => permission).sort()).toEqual(permissions.toSorted());
    return permissions.toSorted();
  }

  it("follow the role or the membership, whichever is later, in the guard, the API and the view", async () => {
    const status = async () => (await app.call("/test/org_1", { token: sessionToken("user_1") })).status;
    const both = ["org:a:read", "org:a:write"];
    await app.feed(
      userCreated("user_1"),
      event("role.created", roleData("org:editor", both)),
      joined("m_1", "org_1", "user_1", { role: "org:editor", permissions: both, ...at(1) }),
    );
    expect([await held("user_1"), await status()]).toEqual([both, 200]);
    await app.feed(event("role.updated", roleData("org:editor", ["org:a:read"], at(2))));
    expect([await held("user_1"), await status()]).toEqual([["org:a:read"], 403]);
    await app.feed(
      event(
        "organizationMembership.updated",
        membershipData("m_1", "org_1", "user_1", { role: "org:editor", permissions: both, ...at(3) }),
      ),
    );
    expect([await held("user_1"), await status()]).toEqual([both, 200]);
    await app.feed(event("permission.deleted", { id: "perm_org:a:write", deleted: true }));
    expect([await held("user_1"), await status()]).toEqual([["org:a:read"], 403]);
    expect((await app.all("/v1/permissions")).map(({ key }) => key)).toEqual(["org:a:read"]);
  });

  it("are the same in every order of a membership, a role's new key, and a permission's delete", async () => {
    for (const [n, order] of permutations([0, 1, 2, 3]).entries()) {
      const [role, kept, taken, added] = ["role", "x:kept", "x:taken", "x:added"].map((name) => `org:${name}${n}`);
      const events = [
        event("role.created", roleData(role, [kept, taken])),
        joined(`m_o${n}`, "org_1", `user_o${n}`, { role, permissions: [kept, taken], ...at(1) }),
        event("role.updated", roleData(role, [kept, taken, added], { key: `${role}_renamed`, ...at(2) })),
        event("permission.deleted", { id: permissionData(taken).id, deleted: true }),
      ];
      await app.feed(...order.map((index) => events[index]));
      expect([order, await held(`user_o${n}`)]).toEqual([order, [added, kept]]);
    }
  });
});

const PLANS = { free: [], pro: ["reports"], team: ["reports", "invoices"] };
const PERMISSIONS = ["org:reports:read", "org:reports:manage", "org:invoices:read", "org:sys_profile:manage"];

/** The claims of version 2 that Clerk would put in a token for this state. */
function claimsOf({ userPlan, organizationPlan, isActive, role, permissions }, organizationId) {
  const [ofUser, ofOrganization] = [PLANS[userPlan], isActive ? PLANS[organizationPlan] : []];
  const features = [...new Set([...ofOrganization, ...ofUser])];
  const fea = features
    .map((slug) => `${ofUser.includes(slug) ? "u" : ""}${ofOrganization.includes(slug) ? "o" : ""}:${slug}`)
    .join(",");
  if (!isActive) return { fea, pla: `u:${userPlan}` };
  const actions = ["read", "manage"];
  const masks = ofOrganization.map((slug) =>
    actions.reduce((mask, action, bit) => mask | (permissions.includes(`org:${slug}:${action}`) << bit), 0),
  );
  return {
    fea,
    pla: `o:${organizationPlan}`,
    o: { id: organizationId, rol: role, slg: "x", per: actions.join(","), fpm: masks.join(",") },
  };
}

it("answers has() as Clerk's SDK does for a token made from the same state", async () => {
  const clerk = await startClerk();
  onTestFinished(() => closeGuests().finally(clerk.close));
  clerk.lists["billing/plans"].push(...Object.entries(PLANS).map(([slug, features]) => planData(slug, features)));
  const rosterd = await guest(await anyStorage(), { env: clerk.env });
  const sdk = createClerkClient({
    secretKey: SECRET_KEY,
    publishableKey: `pk_test_${btoa("example.com$")}`,
    apiUrl: clerk.url,
    jwtKey: JWT_KEY,
    telemetry: { disabled: true },
  });

  const plan = fc.constantFrom(...Object.keys(PLANS));
  const scoped = (...slugs) => slugs.flatMap((slug) => [slug, `user:${slug}`, `org:${slug}`]);
  const single = [
    ...["admin", "org:admin", "org:member"].map((role) => ({ role })),
    ...[...PERMISSIONS, "reports:read"].map((permission) => ({ permission })),
    ...scoped(...Object.keys(PLANS)).map((each) => ({ plan: each })),
    ...scoped("reports", "invoices").map((feature) => ({ feature })),
  ];
  const questions = [
    {},
    ...single,
    { role: "org:admin", plan: "team" },
    { permission: "org:reports:read", feature: "invoices" },
  ];
  const states = fc.record({
    userPlan: plan,
    organizationPlan: plan,
    isActive: fc.constantFrom(true, true, false),
    role: fc.constantFrom("admin", "member"),
    permissions: fc.subarray(PERMISSIONS),
  });
  const verdicts = new Set();
  for (const [n, state] of (await fc.sample(states, { seed: 7, numRuns: 30 })).entries()) {
    const [userId, organizationId] = [`user_${n}`, `org_${n}`];
    const membership = joined(`m_${n}`, organizationId, userId, {
      role: `org:${state.role}`,
      permissions: state.permissions,
    });
    for (const each of [
      membership,
      subscribed(userId, state.userPlan),
      subscribed(organizationId, state.organizationPlan),
    ])
      await rosterd.handleWebhook(webhookRequest(each));
    const headers = { authorization: `Bearer ${sessionToken(userId, claimsOf(state, organizationId))}` };
    const { has } = (await sdk.authenticateRequest(new Request("https://app.example.com", { headers }))).toAuth();
    for (const question of questions) {
      const ours = await rosterd.has({ userId, organizationId: state.isActive ? organizationId : null, ...question });
      expect([state, question, ours]).toEqual([state, question, has(question)]);
      verdicts.add(`${Object.keys(question)} ${ours}`);
    }
  }
  for (const kind of ["role", "permission", "plan", "feature"])
    expect([...verdicts]).toEqual(expect.arrayContaining([`${kind} true`, `${kind} false`]));

  await rosterd.handleWebhook(webhookRequest(subscribed("user_banned", "pro")));
  expect(await rosterd.has({ userId: "user_banned", plan: "pro" })).toBe(true);
  await rosterd.handleWebhook(webhookRequest(userUpdated("user_banned", { banned: true })));
  for (const userId of ["user_banned", null]) expect(await rosterd.has({ userId, plan: "pro" })).toBe(false);
  await expect(rosterd.has({ userId: "user_0", plan: "pro", orgId: "org_0" })).rejects.toThrow("not orgId");
});

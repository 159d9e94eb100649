import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { event, freshId, joined, left, T0 } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import {
  inDays,
  itemData,
  nestedItem,
  paidBy,
  permissionData,
  permutations,
  planData,
  roleData,
  subscribed,
} from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";

let app;
let clerk;
beforeAll(async () => {
  clerk = await startClerk();
  clerk.lists["billing/plans"].push(planData("free"), { ...planData("pro", ["reports"]), fee: { amount: 900 } });
  app = await startApp(anyStorage, clerk.env);
});
afterAll(() => app.stop().finally(clerk.close));

const at = (seconds) => ({ updated_at: T0 + seconds * 1000 });
const deliver = async (...events) => {
  for (const each of events) await app.deliver(each);
};
async function standingOf(user) {
  const [{ role, permissions }] = await app.all(`/v1/users/${user}/memberships`);
  return { role, permissions: permissions.toSorted() };
}

/** Keys, a user and events that no other test shares. */
function scene() {
  const tag = freshId("x");
  const [user, key] = [`user_${tag}`, (name) => `org:${name}_${tag}`];
  return {
    user,
    key,
    member: (seconds, role, permissions) =>
      joined(`m_${tag}`, `org_${tag}`, user, { role: key(role), permissions: permissions.map(key), ...at(seconds) }),
    role: (seconds, id, name, permissions) =>
      event("role.updated", roleData(key(id), permissions.map(key), { key: key(name), ...at(seconds) })),
    permission: (seconds, id, name) =>
      event("permission.updated", permissionData(key(id), { key: key(name), ...at(seconds) })),
    deleted: (kind, id) =>
      event(`${kind}.deleted`, { id: `${kind === "role" ? "role" : "perm"}_${key(id)}`, deleted: true }, T0 + 60_000),
  };
}

describe("a key", () => {
  it.for([
    [
      "means the role that had it when Clerk described the membership",
      (s) => [
        s.role(0, "A", "admin", ["a:read"]),
        s.role(0, "B", "owner", ["a:read", "a:delete"]),
        s.member(1, "admin", ["a:read"]),
        s.role(2, "A", "manager", ["a:read", "a:write"]),
        s.role(3, "B", "admin", ["a:read", "a:delete"]),
      ],
      ["manager", ["a:read", "a:write"]],
    ],
    [
      "gives no role, and nothing of the new holder, while the first rename has not arrived",
      (s) => [
        s.role(0, "A", "admin", ["a:read"]),
        s.member(1, "admin", ["a:read"]),
        s.role(3, "B", "admin", ["a:read", "a:delete"]),
      ],
      [null, ["a:read"]],
    ],
    [
      "gives what both roles give, if it passed between them in the very millisecond of the description",
      (s) => [
        s.role(0, "A", "admin", ["a:read", "a:write"]),
        s.member(2, "admin", ["a:read", "a:write"]),
        s.role(2, "A", "manager", ["a:read", "a:write"]),
        s.role(2, "B", "admin", ["a:read", "a:delete"]),
      ],
      [null, ["a:read"]],
    ],
    [
      "means the permission that had it when Clerk described the membership",
      (s) => [
        s.permission(0, "P", "a:write"),
        s.permission(0, "Q", "a:delete"),
        s.member(1, "admin", ["a:write"]),
        s.permission(2, "P", "a:edit"),
        s.permission(3, "Q", "a:write"),
      ],
      ["admin", ["a:edit"]],
    ],
    [
      "does not give back what was taken from a role that is then deleted",
      (s) => [s.member(1, "admin", ["a:read", "a:write"]), s.role(2, "A", "admin", ["a:read"]), s.deleted("role", "A")],
      ["admin", ["a:read"]],
    ],
    [
      "gives what Clerk says of the membership after its role's delete",
      (s) => [s.role(2, "A", "admin", ["a:read"]), s.deleted("role", "A"), s.member(90, "admin", ["a:write"])],
      ["admin", ["a:write"]],
    ],
  ])("%s", async ([, story, [role, permissions]]) => {
    const orders = permutations([...story(scene()).keys()]);
    for (const order of [orders[0], orders[Math.floor(orders.length / 2)], orders.at(-1)]) {
      const s = scene();
      await deliver(...order.map((index) => story(s)[index]));
      expect([order, await standingOf(s.user)]).toEqual([
        order,
        { role: role && s.key(role), permissions: permissions.map(s.key) },
      ]);
    }
  });
});

describe("a plan", () => {
  const [SYSTEM, ...CUSTOM] = ["org:sys_profile:manage", "org:invoices:read", "org:reports:read"];
  const ALL = [...CUSTOM, SYSTEM];

  it.for([
    ["takes away a permission whose feature no plan has", "org", "pro", "active", ["org:reports:read", SYSTEM]],
    ["with no features leaves only Clerk's own permissions", "org", "free", "active", [SYSTEM]],
    ["that has lapsed leaves only Clerk's own permissions", "org", "pro", "past_due", [SYSTEM]],
    ["of the user limits nothing", "user", "free", "active", ALL],
    ["whose features are not known limits nothing", "org", "unlisted", "active", ALL],
    ["that was never paid for limits nothing", "org", "pro", "incomplete", ALL],
  ])("%s", async ([, payer, plan, status, expected]) => {
    const ids = { org: freshId("org"), user: freshId("user") };
    await deliver(joined(freshId("m"), ids.org, ids.user, { permissions: ALL }), subscribed(ids[payer], plan, status));
    expect((await standingOf(ids.user)).permissions).toEqual(expected);
  });

  it("keeps the price from Clerk's list when an item's copy has another", async () => {
    const item = itemData(freshId("user"), "pro", "active", { plan: { slug: "pro", amount: 1 } });
    await deliver(event("subscriptionItem.updated", item, inDays(1)));
    expect(await app.sql("select amount::int from rosterd.plans where slug = 'pro'")).toEqual([{ amount: 900 }]);
  });
});

describe("an item", () => {
  const plansOf = async (user) =>
    (await app.sql("select plan from rosterd.entitlements where identity_provider_user_id = $1", [user])).map(
      ({ plan }) => plan,
    );

  it.for([
    ["counts once its period has begun and the canceled one is over", -1, [-1, 29], ["free"]],
    ["counts with no end to its period", -1, [-1, null], ["free"]],
    ["does not count beside another that counts", 1, [-1, 29], ["pro"]],
    ["does not count before its period", -1, [1, 29], []],
    ["does not count after its period", -40, [-40, -10], []],
  ])("that is upcoming %s", async ([, canceledUntil, [start, end], expected]) => {
    const user = freshId("user");
    await deliver(
      subscribed(user, "pro", "canceled", { period_end: inDays(canceledUntil) }),
      subscribed(user, "free", "upcoming", { period_start: inDays(start), period_end: end && inDays(end) }),
    );
    expect(await plansOf(user)).toEqual(expected);
  });

  it.for([
    ["subscription", (user) => event("subscription.updated", { id: `sub_${user}`, ...paidBy(user) })],
    ["other item", (user) => subscribed(user, "free", "ended")],
    ["payment", (user) => event("paymentAttempt.updated", { id: `pay_${user}`, ...paidBy(user) })],
  ])("that has only a payer_id gets its owner from the payer's %s, in either order", async ([, naming]) => {
    for (const isReversed of [false, true]) {
      const user = freshId("user");
      const item = { ...nestedItem(user, "pro", "active"), payer_id: paidBy(user).payer_id };
      const events = [event("subscriptionItem.active", item), naming(user)];
      await deliver(...(isReversed ? events.reverse() : events));
      expect(await plansOf(user)).toEqual(["pro"]);
    }
  });
});

it("gives no rights back from an old membership when the user's later one is removed, in any order", async () => {
  for (const order of permutations([0, 1, 2])) {
    const user = freshId("user");
    const later = [`new_${user}`, "org_rejoined", user, { created_at: T0 + 5 }];
    const events = [
      joined(`old_${user}`, "org_rejoined", user, { role: "org:admin", permissions: ["org:a:b"] }),
      joined(...later),
      left(...later),
    ];
    await deliver(...order.map((index) => events[index]));
    expect(
      await app.sql("select from rosterd.member_permissions where identity_provider_user_id = $1", [user]),
    ).toEqual([]);
    expect((await standingOf(user)).permissions).toEqual([]);
  }
});

it("lets permissions stand once Billing is switched off, and limits them again when it is back", async () => {
  const storage = await anyStorage();
  onTestFinished(storage.drop);
  const who = { userId: "user_1", organizationId: "org_1" };
  const answers = [];
  for (const isOff of [false, true, false]) {
    clerk.intercept = ({ pathname }) =>
      isOff && pathname.includes("billing") ? [403, { errors: [{ code: "billing_not_enabled" }] }] : undefined;
    const rosterd = await guest(storage, { env: clerk.env });
    for (const each of [
      subscribed("org_1", "free"),
      joined("m_1", "org_1", "user_1", { permissions: ["org:invoices:read"] }),
    ])
      await rosterd.handleWebhook(webhookRequest(each));
    answers.push(await rosterd.has({ ...who, permission: "org:invoices:read" }));
    await closeGuests();
  }
  expect(answers).toEqual([false, true, false]);
});

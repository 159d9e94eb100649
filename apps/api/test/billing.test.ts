import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { event, joined, T0, userCreated, userDeleted } from "./support/events.ts";
import { inDays, itemData, paidBy, permutations, planData, subscribed, wrongEndings } from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";

onEitherDatabase("billing", (storage) => {
  let app;
  let clerk;
  const plansOf = async (user) => (await app.admin(`/v1/users/${user}/entitlements`)).body.plans;
  beforeAll(async () => {
    clerk = await startClerk();
    clerk.lists["billing/plans"].push(planData("pro", ["reports", "export"]), planData("team", ["sso"]));
    app = await startApp(storage, { ...clerk.env, ...SESSION_ENV }, ({ app }) => {
      const routes = {
        own: { plan: "pro" },
        feature: { feature: "export" },
        ":id/sso": { member: ":id", feature: "sso" },
        ":id/org": { member: ":id", plan: "org:pro" },
      };
      for (const [path, access] of Object.entries(routes)) app.get(`/test/${path}`, { config: { access } }, () => ({}));
    });
  });
  afterAll(() => app.stop().finally(clerk.close));

  // The fault suite has all orders of all seven steps.
  it("ends a payer's story in the right plan at each step, in any order", async () => {
    const orders = [1, 2, 3, 4, 5, 6, 7].flatMap((length) =>
      permutations([...Array(length).keys()]).filter((_, n) => length < 4 || n % (length - 3) ** 4 === 0),
    );
    expect(await wrongEndings(app, orders, "s")).toEqual([]);
  });

  it("judges a cancellation when it is read, with no event at the period's end", async () => {
    const period_end = Date.now() + 1500;
    await app.feed(userCreated("user_leaving"), subscribed("user_leaving", "pro", "canceled", { period_end }));
    expect((await app.call("/v1/me/entitlements", { token: sessionToken("user_leaving") })).body).toEqual({
      plans: ["pro"],
      features: ["export", "reports"],
    });
    await sleep(period_end - Date.now() + 20);
    expect(await plansOf("user_leaving")).toEqual([]);
  });

  it("fetches the features of a plan that it has not met", async () => {
    clerk.lists["billing/plans"].push(planData("new", ["beta"]));
    await app.feed(subscribed("user_early", "new"));
    await expect
      .poll(async () => (await app.admin("/v1/users/user_early/entitlements")).body)
      .toEqual({ plans: ["new"], features: ["beta"] });
  });

  it("guards routes by plan and feature", async () => {
    await app.feed(
      subscribed("user_pays", "pro"),
      subscribed("org_pays", "team"),
      joined("m_1", "org_pays", "user_pays"),
      joined("m_2", "org_pays", "user_free"),
      joined("m_3", "org_free", "user_free"),
    );
    const statuses = (user) =>
      Promise.all(
        ["own", "feature", "org_pays/sso", "org_free/sso", "org_pays/org"].map(
          async (path) => (await app.call(`/test/${path}`, { token: sessionToken(user) })).status,
        ),
      );
    expect(await statuses("user_pays")).toEqual([200, 200, 200, 404, 403]);
    expect(await statuses("user_free")).toEqual([403, 403, 200, 403, 403]);
    expect(
      (await app.call("/v1/organizations/org_pays/entitlements", { token: sessionToken("user_free") })).body,
    ).toEqual({ plans: ["team"], features: ["sso"] });
  });

  it("keeps no card, and ends a deleted payer's records", async () => {
    const payment = {
      id: "pay_1",
      ...paidBy("user_gone"),
      status: "paid",
      updated_at: T0,
      totals: { grand_total: { amount: 900 } },
      payment_source: { last4: "CARD" },
    };
    await app.feed(subscribed("user_gone", "pro"), event("paymentAttempt.updated", payment));
    expect(await app.all("/v1/payment-attempts?userId=user_gone")).toMatchObject([{ amount: 900, status: "paid" }]);
    expect(JSON.stringify(await app.sql("select * from rosterd.payment_attempts"))).not.toContain("CARD");
    await app.feed(userDeleted("user_gone"), subscribed("user_gone", "team"));
    for (const list of ["payment-attempts", "subscription-items"])
      expect(await app.all(`/v1/${list}?userId=user_gone`)).toEqual([]);
    expect(await app.dump()).not.toContain("CARD");
  });
});

it("counts a failed payment for the days of grace, and has plans without features when there is no key", async () => {
  const app = await startApp(anyStorage, { BILLING_GRACE_DAYS: "3" });
  onTestFinished(app.stop);
  for (const [days, plans] of [
    [2, ["pro"]],
    [4, []],
  ]) {
    const user = `user_${days}`;
    await app.feed(
      userCreated(user),
      event("subscriptionItem.pastDue", itemData(user, "pro", "past_due", { updated_at: inDays(-days) })),
    );
    expect((await app.admin(`/v1/users/${user}/entitlements`)).body).toEqual({ plans, features: [] });
  }
});

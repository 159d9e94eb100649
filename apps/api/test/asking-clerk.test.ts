import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { defineModule } from "../src/library/index.ts";
import { startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { freshId, left, membershipData, organizationData, userCreated, userData } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { nestedItem, planData, subscribed } from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

let app;
let clerk;
let organizations;
beforeAll(async () => {
  clerk = await startClerk();
  app = await startApp(anyStorage, { ...clerk.env, ...SESSION_ENV }, (application) => {
    organizations = application.organizations;
  });
});
beforeEach(() => {
  clerk.intercept = undefined;
});
afterAll(() => app.stop().finally(clerk.close));

const callsAbout = (id) => clerk.requests.filter(({ url }) => url.pathname.includes(`/${id}/`)).length;

describe("an organization whose webhooks are late", () => {
  async function created() {
    const [id, organization, user] = [freshId("orgmem"), freshId("org"), freshId("user")];
    clerk.add("users", userData(user));
    clerk.add("memberships", membershipData(id, organization, user, { role: "org:admin" }));
    await app.deliver(userCreated(user));
    const open = (path = `/v1/organizations/${organization}`, claims = { o: { id: organization } }) =>
      app.call(path, { token: sessionToken(user, claims) });
    return { id, organization, user, open };
  }

  it("opens for its creator, at the cost of one call to Clerk", async () => {
    const { organization, user, open } = await created();
    const answers = [...(await Promise.all([open(), open(), open()])), await open()];
    for (const { body } of answers) expect(body).toMatchObject({ id: organization, name: "Company" });
    expect(callsAbout(user)).toBe(1);
  });

  it("is in the creator's own list, and is found by ensureMembership", async () => {
    const [first, second] = [await created(), await created()];
    expect((await first.open("/v1/me/memberships")).body.items).toMatchObject([{ id: first.id }]);
    expect(await organizations.getMembership(second.organization, second.user)).toBeUndefined();
    expect(await organizations.ensureMembership(second.organization, second.user)).toMatchObject({ role: "org:admin" });
    expect(await organizations.ensureMembership("org_other", second.user)).toBeUndefined();
  });

  it("costs no call when the token names another organization, or the member was removed", async () => {
    const { id, organization, user, open } = await created();
    expect((await open(undefined, { o: { id: "org_other" } })).status).toBe(404);
    await app.deliver(left(id, organization, user));
    expect([(await open()).status, callsAbout(user)]).toEqual([404, 0]);
  });

  it.for([
    ["does not list the membership", [200, { data: [], total_count: 0 }]],
    ["fails", [500, {}]],
    ["hangs", []],
  ])("stays closed when Clerk %s, and Clerk is not asked again at once", async ([, reply]) => {
    const { user, open } = await created();
    clerk.intercept = () => reply;
    expect([(await open()).status, (await open()).status, callsAbout(user)]).toEqual([404, 404, 1]);
  });
});

it("asks Clerk whose an item is, and reports the items that still have no owner", async () => {
  clerk.add("organizations", organizationData("org_free"), organizationData("org_pays"));
  clerk.lists["billing/plans"].push({ ...planData("team", ["sso"]), for_payer_type: "org" });
  clerk.lists["billing/subscription_items"].push(
    ...["found", "lost"].map((name) => ({ ...nestedItem(name, "team", "active"), payer_id: `cpayer_${name}` })),
  );
  clerk.intercept = ({ pathname }) =>
    pathname === "/v1/organizations/org_pays/billing/subscription"
      ? [200, { id: "sub_1", payer_id: "cpayer_found" }]
      : undefined;

  const reason = expect.stringContaining("1 subscription item has no owner (item_lost_team)");
  expect(await syncRun(app, "backfill")).toMatchObject({
    status: "succeeded",
    skipped: [{ kind: "subscriptionItems", reason }],
  });
  expect((await app.admin("/v1/organizations/org_pays/entitlements")).body.features).toEqual(["sso"]);
  expect(await app.all("/v1/subscription-items?organizationId=org_pays")).toMatchObject([{ id: "item_found_team" }]);
  expect((await app.admin("/v1/doctor")).body.checks).toContainEqual(
    expect.objectContaining({ name: "billing", status: "warn", detail: reason }),
  );
  expect(clerk.requests.filter(({ url }) => /users\/.*\/billing/.test(url.pathname))).toEqual([]);
});

it("knows a new plan's features in a library that runs no jobs", async () => {
  onTestFinished(closeGuests);
  const rosterd = await guest(await anyStorage(), { env: clerk.env });
  await rosterd.handleWebhook(webhookRequest(userCreated("user_early")));
  clerk.lists["billing/plans"].push(planData("new", ["beta"]));
  await rosterd.handleWebhook(webhookRequest(subscribed("user_early", "new")));
  expect(await rosterd.has({ userId: "user_early", feature: "beta" })).toBe(true);
});

it("refuses to start with a route whose access is misspelt, and names the route", async () => {
  onTestFinished(closeGuests);
  const access = { member: ":id", permissions: "org:invoices:read" };
  const routes = async (app) => void app.get("/teams/:id", { config: { access } }, () => ({}));
  const modules = [defineModule({ name: "teams", compose: () => ({ routes }) })];
  await expect(guest(await anyStorage(), { modules })).rejects.toThrow(
    'The access of the route GET /teams/:id has the unknown key "permissions"',
  );
});

it("refuses to start with a route whose access names a parameter that its URL lacks", async () => {
  onTestFinished(closeGuests);
  const routes = async (app) => void app.get("/teams/:id", { config: { access: { member: ":orgId" } } }, () => ({}));
  const modules = [defineModule({ name: "teams", compose: () => ({ routes }) })];
  await expect(guest(await anyStorage(), { modules })).rejects.toThrow("names the parameter :orgId");
});

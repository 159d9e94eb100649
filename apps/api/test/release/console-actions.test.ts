import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { Webhook } from "svix";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startApp } from "../support/app.ts";
import { startClerk } from "../support/clerk.ts";
import { ADMIN_TOKEN } from "../support/client.ts";
import { event, joined, T0, userCreated, userData, userUpdated } from "../support/events.ts";
import { standIn } from "../support/loopback.ts";
import { planData, roleData, subscribed } from "../support/other-kinds.ts";
import { anyStorage } from "../support/storage.ts";
import { syncRun } from "../support/sync.ts";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

// One operator's visit, in order. With SCREENSHOT_DIR set, each page is also saved there.
describe.skipIf(!executablePath)("an operator in the console", () => {
  let app;
  let clerk;
  let browser;
  let page;
  const errors = [];
  const sees = (text) => page.getByText(text).first().waitFor();
  const click = (role, name) => page.getByRole(role, { name, exact: true }).first().click();
  const open = (path) => page.goto(`${app.url}/console#${path}`);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  async function looksRight(name) {
    for (const [width, colorScheme] of [
      [375, "light"],
      [1200, "dark"],
      [1200, "light"],
    ]) {
      await page.setViewportSize({ width, height: 760 });
      await page.emulateMedia({ colorScheme });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const folder = process.env.SCREENSHOT_DIR;
      const path = folder && join(folder, `${name}-${width}-${colorScheme}.png`);
      if (path) await page.screenshot({ path, fullPage: true, caret: "initial" });
    }
  }

  beforeAll(async () => {
    clerk = await startClerk();
    app = await startApp(anyStorage, clerk.env);
    const args = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    browser = await chromium.launch({ executablePath, args });
    page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => errors.push(error.message));
    await open(`token=${ADMIN_TOKEN}`);
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser.close();
    await app.stop();
    clerk.close();
  });

  it("is told that nothing needs attention, unless a question went unanswered", async () => {
    await sees("Nothing needs attention");
    await page.route("**/v1/endpoints", (route) => route.abort());
    await page.reload();
    await sees("This list may be incomplete.");
    expect(await page.getByText("Nothing needs attention").count()).toBe(0);
    await page.unrouteAll();
  });

  it("is led from drift to a repair, which clears it", async () => {
    clerk.add("users", userData("user_missing"));
    await app.admin("/v1/sync-runs", { json: { mode: "check" } });
    await sees("The last check found 1 record that differs from Clerk.");
    await click("link", "Start a repair");
    await click("button", "Start");
    await sees("Started a repair.");
    await click("link", "Overview");
    await sees("Nothing needs attention");
  });

  it("is told of a refused delivery until one is accepted", async () => {
    await app.deliver("{}", { secret: `whsec_${btoa("another secret altogether")}` });
    await page.reload();
    await sees(/The latest delivery was refused.*CLERK_WEBHOOK_SIGNING_SECRET/);
    await app.feed(userCreated("user_0"));
    await page.reload();
    await sees("Nothing needs attention");
  });

  it("is not alarmed by a scanner's unsigned request", async () => {
    expect((await app.call("/webhooks/clerk/v1/events", { json: {} })).status).toBe(400);
    await page.reload();
    await sees("Nothing needs attention");
  });

  it("adds an endpoint, copies its secret, and is led to it when it fails", async () => {
    const receiver = await standIn(() => [500, {}]);
    onTestFinished(receiver.close);
    await open("/endpoints");
    await page.getByLabel("URL").fill("ftp://127.0.0.1/");
    await click("button", "Add");
    await sees("url must be an http or https URL.");
    await looksRight("add-endpoint");
    await page.getByLabel("URL").fill(receiver.url);
    await page.getByLabel("Types of change").fill("user.registered, role.*");
    await click("button", "Add");
    await click("button", "Copy the signing secret");
    await sees("Copied");
    const secret = await clipboard();
    await looksRight("secret");
    await click("button", "I have saved the secret");
    await sees("Add an endpoint");
    expect(await page.content()).not.toContain(secret);
    expect(await app.all("/v1/endpoints")).toMatchObject([{ types: ["user.registered", "role.*"] }]);

    await app.sql("alter table rosterd.users add constraint picky check (first_name <> 'Refused')");
    await app.feed(userCreated("user_1"), userCreated("user_2", { first_name: "Refused" }));
    await click("link", "Overview");
    await sees(`The endpoint ${receiver.url}/ is failing. It answered 500`);
    await sees("1 delivery from Clerk failed.");
    const [{ body, headers }] = receiver.requests;
    expect(() => new Webhook(secret).verify(body, headers)).not.toThrow();
    await looksRight("attention");
    await click("link", "Open the endpoint");
    await sees("Send a test");
    await page.goBack();
    await click("link", "See why, and replay");
    await sees("user_2");
  });

  it("reads a highlighted payload as text, and copies it and an id", async () => {
    const name = '<img src=x> "quoted": \\';
    await app.feed(userCreated("user_3", { first_name: name, unsafe_metadata: { [name]: [-1.5e-7, null] } }));
    const [{ id }] = await app.all("/v1/deliveries?subjectId=user_3");
    const { payload } = (await app.admin(`/v1/deliveries/${id}`)).body;
    await open(`/deliveries/${id}`);
    await click("button", "Copy the payload");
    await expect.poll(clipboard).toBe(JSON.stringify(payload, null, 2));
    expect(await page.locator("pre").textContent()).toBe(await clipboard());
    expect(await page.locator(".json-key").allTextContents()).toContain(`${JSON.stringify(name)}:`);
    expect(await page.locator(".json-string").allTextContents()).toContain(JSON.stringify(name));
    expect(await page.locator(".json-literal").allTextContents()).toContain("-1.5e-7");
    expect(await page.locator("main img").count()).toBe(0);
    await looksRight("payload");
    await click("button", `Copy ${id}`);
    await expect.poll(clipboard).toBe(id);
  });

  it("copies an id where the browser has no clipboard API, as on plain HTTP", async () => {
    await open("/users/user_3");
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    await click("button", "Copy user_3");
    await expect.poll(clipboard).toBe("user_3");
  });

  it("learns why a user has each permission, and which ones a plan withholds", async () => {
    const held = ["org:reports:read", "org:sys_profile:manage"];
    const later = { role: "org:admin", permissions: held, updated_at: T0 + 5000 };
    clerk.lists["billing/plans"].push(planData("team", ["reports"]));
    await app.feed(
      event("role.created", roleData("org:admin", ["org:invoices:read", ...held])),
      { ...joined("orgmem_1", "org_pays", "user_3", later), timestamp: T0 + 5000 },
      { ...joined("orgmem_2", "org_free", "user_3", later), timestamp: T0 + 5000 },
      subscribed("org_pays", "team"),
    );
    await syncRun(app, "backfill");
    const rows = async () =>
      (await page.locator(".permissions tbody tr").allInnerTexts()).map((row) => row.replace(/\s+/g, " ").trim());
    await page.reload();
    await sees('The plan "team" has no feature "invoices".');
    expect(await rows()).toEqual([
      'org:invoices:read withheld org:admin The plan "team" has no feature "invoices".',
      'org:reports:read granted org:admin The plan "team" has the feature "reports".',
      expect.stringMatching(/^org:sys_profile:manage granted .* need no plan/),
      "org:invoices:read missing org:admin The role has this permission, but Clerk has not listed it for this member.",
      expect.stringMatching(/^org:reports:read granted .* no plan limits/),
      expect.stringMatching(/^org:sys_profile:manage granted/),
    ]);
    await looksRight("permissions");

    const { id } = (await app.admin("/v1/users/user_3")).body;
    const first = (await app.admin(`/v1/users/${id}/permissions?limit=1`)).body;
    const second = (await app.admin(`/v1/users/${id}/permissions?cursor=${first.nextCursor}`)).body;
    expect([...first.items, ...second.items].map(({ plans }) => plans)).toEqual([["team"], []]);
    expect((await app.admin("/v1/users/user_unknown/permissions")).status).toBe(404);

    await app.feed(userUpdated("user_3", { banned: true }));
    await page.reload();
    await sees("A banned or deprovisioned user has no permissions.");
    expect((await rows()).join()).not.toContain("granted");
  });
});

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { logger } from "@rosterd/kernel";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { sampleCompany } from "../../src/cli/samples/company.ts";
import { startApp } from "../support/app.ts";
import { startClerk } from "../support/clerk.ts";
import { ADMIN_TOKEN } from "../support/client.ts";
import { event, joined, organizationData, userCreated, userData, userUpdated } from "../support/events.ts";
import { standIn } from "../support/loopback.ts";
import { cli } from "../support/service.ts";
import { anyStorage } from "../support/storage.ts";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
const HOSTILE = "<img src=x onerror=alert(1)>";

// One operator's visit, in order. With SCREENSHOT_DIR set, each page is also saved there.
describe.skipIf(!executablePath)("the console in Chromium", () => {
  let app;
  let clerk;
  let browser;
  let page;
  let mended = false;
  const requests = [];
  const troubles = [];
  const sees = (text) => page.getByText(text).first().waitFor();
  const click = (role, name) => page.getByRole(role, { name, exact: true }).first().click();

  async function looksRight(name) {
    for (const [width, colorScheme] of [
      [375, "dark"],
      [1200, "light"],
    ]) {
      await page.setViewportSize({ width, height: 760 });
      await page.emulateMedia({ colorScheme });
      expect([name, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([name, width]);
      const folder = process.env.SCREENSHOT_DIR;
      if (folder)
        await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`), fullPage: true, caret: "initial" });
    }
    expect(await page.locator("main img").count()).toBe(0);
  }

  beforeAll(async () => {
    clerk = await startClerk();
    app = await startApp(
      anyStorage,
      { ...clerk.env, JOB_RETRY_LIMIT: "0", ENDPOINT_SET_ASIDE_SECONDS: "1" },
      ({ subscribe }) =>
        subscribe({
          name: "welcome-email",
          on: "membership.created",
          handle: async ({ subjectId }) =>
            mended || subjectId !== "orgmem_1" || Promise.reject(new Error("The mail server is away")),
        }),
    );
    const args = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    browser = await chromium.launch({ executablePath, args });
    page = await browser.newPage();
    page.on("request", (request) => requests.push(request.url()));
    page.on("dialog", (dialog) => troubles.push(`dialog ${dialog.message()}`) && dialog.dismiss());
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on(
      "console",
      (message) => /Content.Security.Policy|Trusted/i.test(message.text()) && troubles.push(message.text()),
    );
  });
  afterEach(() => {
    expect(troubles.splice(0)).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(app.url) || url.includes(ADMIN_TOKEN))).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    await app.stop();
    clerk.close();
  });

  it("signs in by keyboard, and shows how to connect Clerk", async () => {
    const response = await page.goto(`${app.url}/console`);
    expect(response.headers()["content-security-policy"]).not.toContain("unsafe");
    await sees("Sign in to Rosterd");
    await page.keyboard.press("Tab");
    await page.keyboard.type("wrong\n");
    await sees("That is not the admin token.");
    await looksRight("sign-in");
    await page.getByLabel("Admin token").fill(ADMIN_TOKEN);
    await page.keyboard.press("Enter");
    await sees(`${app.url}/webhooks/clerk/v1/events`);
    await looksRight("empty");
  });

  it("signs in with the link from the command line", async () => {
    await click("button", "Sign out");
    await sees("Sign in to Rosterd");
    await page.goto((await cli(app, "console")).stdout.trim());
    await sees("Recent refusals");
    expect(page.url()).toBe(`${app.url}/console`);
  });

  it("shows totals, a chart and the cause of a refusal", async () => {
    const now = (event) => ({ ...event, timestamp: Date.now() - 140 });
    await Promise.all(
      Array.from({ length: 24 }, (_, n) => app.feed(now(userCreated(`user_${n}`, { last_name: `Number ${n}` })))),
    );
    await app.sql("alter table rosterd.users add constraint picky check (first_name <> 'Refused')");
    const hostile = { first_name: HOSTILE, unsafe_metadata: { [HOSTILE]: HOSTILE } };
    const membership = joined("orgmem_1", "org_1", "user_x", {
      organization: organizationData("org_1", { name: HOSTILE }),
    });
    await app.feed(
      ...[
        userUpdated("user_x", hostile),
        userCreated("user_x"),
        membership,
        userCreated("user_y", { first_name: "Refused" }),
      ].map(now),
    );
    await app.sql(`
      insert into rosterd.deliveries (id, type, status, received_at, occurred_at)
      select 'msg_' || n, 'user.updated', case when n % 17 = 0 then 'stale' when n % 7 = 0 then 'ignored' else 'applied' end, at, at - interval '0.14 s'
      from generate_series(1, 900) n, lateral (select now() - interval '1 hour' * (0.2 + n / 40.0 + 1.6 * sin(n / 110.0)) as at) t`);
    await app.deliver("{}", { secret: `whsec_${btoa("another secret altogether")}` });
    await sees("wrong signature");
    await page.getByRole("link", { name: "1 failed" }).waitFor();
    await page.getByRole("link", { name: "Dead jobs" }).waitFor();
    expect(await page.locator(".tiles strong").first().textContent()).toBe("25");
    await looksRight("overview");
  });

  it("filters deliveries, shows a failure, and replays it", async () => {
    await click("link", "Deliveries");
    await sees("user_y");
    await looksRight("deliveries");
    await click("button", "Next");
    await sees("user.updated");
    await page.getByLabel("Status").selectOption("failed");
    await click("button", "Filter");
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await click("link", "user.created");
    await sees("picky");
    await sees('"first_name": "Refused"');
    await looksRight("delivery");
    await app.sql("alter table rosterd.users drop constraint picky");
    await click("button", "Replay");
    await sees("Rosterd applied this event to the mirror.");
  });

  it("finds a user, and shows a hostile name as text", async () => {
    await click("link", "Users");
    await sees(HOSTILE);
    await looksRight("users");
    await page.getByRole("searchbox").fill("<img");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await click("link", `${HOSTILE} Last`);
    await sees("org:member");
    await expect.poll(() => page.locator("h1").textContent()).toBe(`${HOSTILE} Last`);
    await expect
      .poll(() => page.locator('[data-label="Event"] a').allTextContents())
      .toEqual(["organizationMembership.created", "user.created", "user.updated"]);
    await looksRight("user");
  });

  it("starts a sync run and follows it", async () => {
    const paused = Promise.withResolvers();
    clerk.add("users", userData("user_missing"), userData("user_0"));
    clerk.add("organizations", organizationData("org_2"));
    clerk.intercept = ({ search, pathname }) =>
      pathname === "/v1/organizations" && search.includes("offset") ? paused.promise : undefined;
    await click("link", "Sync");
    await click("button", "Start");
    await sees("survey organizations");
    await looksRight("sync");
    paused.resolve();
    await sees("succeeded");
    await sees("2 missing");
  });

  it("says when deliveries came from several instances, and what a run left out", async () => {
    for (const instance_id of ["ins_live", "ins_dev"])
      await app.feed({ ...userCreated(`user_${instance_id}`), instance_id });
    await click("link", "Overview");
    await sees("Deliveries came from several Clerk instances");
    await sees("ins_dev: its deliveries were applied");
    await looksRight("instances");
    await app.admin("/v1/sync-runs", { json: { mode: "check" } });
    await page.goto(`${app.url}/console#/sync`);
    await page.getByText("Left out users").first().click();
    await sees("users: 2 came from another Clerk instance");
  });

  it("shows an organization, and links to its members by name", async () => {
    for (const [type, data] of sampleCompany()) await app.deliver(event(type, data, Date.now()));
    await click("link", "Organizations");
    await sees(HOSTILE);
    await sees("Sample Founder");
    await looksRight("organizations");
    await page.getByRole("searchbox").fill("example c");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await click("link", "Example Company");
    for (const text of ["Sample Bookkeeper", "org:accountant", "team", "sales@example.com", "manual invitation"])
      await sees(text);
    await looksRight("organization");
    await click("link", "Sample Founder");
    for (const text of ["Example Lab", "github", "Impersonated by"]) await sees(text);
    await page.getByText("pro", { exact: true }).waitFor();
    await looksRight("founder");
  });

  it("shows an endpoint's trouble, and tests, pauses, replays and rewinds it", async () => {
    let status = 500;
    const receiver = await standIn(() => [status, {}]);
    onTestFinished(receiver.close);
    await app.admin("/v1/endpoints", { json: { url: receiver.url } });
    await app.feed(userUpdated("user_1"));
    await click("link", "Endpoints");
    await sees("It answered 500");
    await looksRight("endpoints");
    await click("link", `${receiver.url}/`);
    await page.getByRole("button", { name: "Replay" }).waitFor();
    await click("button", "Pause");
    await sees("by an admin");
    await looksRight("endpoint");
    status = 200;
    await click("button", "Send a test");
    await sees("The test was answered with 200.");
    await click("button", "Resume");
    await sees("The endpoint was resumed.");
    await click("button", "Replay");
    await sees("No changes are set aside.");
    await page.getByLabel("Send every change again since").fill("2020-01-01T00:00");
    await click("button", "Rewind");
    await sees("Sending again from");
    await expect.poll(() => receiver.requests.some(({ body }) => body.includes('"subjectId":"user_0"'))).toBe(true);
  });

  it("retries a dead job", async () => {
    await click("link", "Overview");
    await sees("1 job has run out of retries.");
    await click("link", "See why, and retry");
    await sees("The mail server is away");
    await looksRight("jobs");
    mended = true;
    await click("button", "Retry");
    await sees("There are no dead jobs.");
  });

  it("sends the browser's errors to the service's log", async () => {
    const logged = vi.spyOn(logger, "error");
    await page.evaluate(() => void setTimeout(() => Promise.reject(new Error("a fault in the page"))));
    await expect.poll(() => JSON.stringify(logged.mock.calls)).toMatch(/"source":"browser".*a fault in the page/);
    await expect.poll(() => troubles).toEqual(["a fault in the page"]);
    troubles.length = 0;
  });

  it("renders the API reference with no outside request", async () => {
    await page.goto(`${app.url}/reference`);
    await sees("The process is alive");
    if (process.env.SCREENSHOT_DIR) await page.screenshot({ path: join(process.env.SCREENSHOT_DIR, "reference.png") });
  });
});

it("bounds browser logs, and lets no field pose as the server's", async () => {
  const app = await startApp(anyStorage);
  const logged = vi.spyOn(logger, "error").mockClear();
  const send = async (fields) =>
    (await app.admin("/v1/client-logs", { json: { level: { label: "fatal" }, messages: [], ...fields } })).status;
  const posing = { source: "server", requestId: "forged", msg: "forged" };
  expect(await send({ ...posing, messages: [posing] })).toBe(204);
  expect(logged.mock.calls).toEqual([[{ source: "browser", browser: { messages: [posing] } }, "browser.log"]]);
  expect(await send({ messages: ["x".repeat(17_000)] })).toBe(413);
  const statuses = await Promise.all(Array.from({ length: 70 }, () => send()));
  expect(statuses.filter((status) => status === 429)).toHaveLength(11);
  await app.stop();
});

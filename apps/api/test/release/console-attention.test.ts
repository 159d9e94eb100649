import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { createApplication } from "../../src/app/application.ts";
import { loadSettings } from "../../src/config/settings.ts";
import { startApp } from "../support/app.ts";
import { startClerk } from "../support/clerk.ts";
import { ADMIN_TOKEN, BASE_ENV, createClient } from "../support/client.ts";
import { connectEndpoint } from "../support/endpoints.ts";
import { userCreated, userDeleted } from "../support/events.ts";
import { roleData } from "../support/other-kinds.ts";
import { anyStorage } from "../support/storage.ts";
import { syncRun } from "../support/sync.ts";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

// Each test brings about one kind of trouble, follows the overview's remedy, and sees the trouble go.
describe.skipIf(!executablePath)("what needs attention on the console's overview", () => {
  let browser: Browser;
  let page: Page;
  const sees = (text: string): Promise<void> => page.getByText(text).first().waitFor();
  const click = (role: "link" | "button", name: string): Promise<void> =>
    page.getByRole(role, { name, exact: true }).first().click();
  const signIn = (app: { url: string }): Promise<unknown> => page.goto(`${app.url}/console#token=${ADMIN_TOKEN}`);

  async function expectConcern(text: string): Promise<void> {
    await expect
      .poll(() => page.locator(".attention li").allInnerTexts(), { timeout: 20_000 })
      .toEqual([expect.stringContaining(text)]);
  }

  async function expectCalm(): Promise<void> {
    await click("link", "Overview");
    await expect
      .poll(() => page.locator(".attention h2").innerText(), { timeout: 20_000 })
      .toBe("Nothing needs attention");
  }

  async function start(env: Record<string, string> = {}, createStorage = anyStorage): ReturnType<typeof startApp> {
    const app = await startApp(createStorage, env);
    onTestFinished(app.stop);
    return app;
  }

  beforeAll(async () => {
    const args = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];
    browser = await chromium.launch({ executablePath, args });
  });
  beforeEach(async () => {
    page = await browser.newPage();
  });
  afterEach(() => page.close());
  afterAll(() => browser.close());

  it("lists a failed sync run until a later run succeeds", async () => {
    const clerk = await startClerk();
    onTestFinished(clerk.close);
    const app = await start(clerk.env);
    await app.feed(userCreated("user_unknown_to_clerk"));
    await syncRun(app, "repair");
    await signIn(app);
    await expectConcern("The last repair failed. Stopped with nothing changed");
    await click("link", "See the run");
    await page.locator(".problem", { hasText: "rosterd reconcile --repair --force" }).waitFor();
    await syncRun(app, "repair", true);
    await expectCalm();
  });

  it("lists drift in a kind other than users, organizations and memberships", async () => {
    const clerk = await startClerk();
    onTestFinished(clerk.close);
    const app = await start(clerk.env);
    clerk.lists.organization_roles.push(roleData("org:admin", []));
    await syncRun(app, "check");
    await signIn(app);
    await expectConcern("The last check found 1 record that differs from Clerk.");
    await syncRun(app, "backfill");
    await expectCalm();
  });

  it("lists an endpoint that Rosterd paused, but not one that an admin paused", async () => {
    const app = await start();
    let status = 410;
    const endpoint = await connectEndpoint(app, () => [status]);
    await (await connectEndpoint(app)).post("pause");
    await app.feed(userCreated("user_1"));
    await signIn(app);
    await expectConcern(`The endpoint ${endpoint.url} was paused because it answered 410 Gone.`);
    await click("link", "Open the endpoint");
    status = 200;
    await click("button", "Resume");
    await expect.poll(endpoint.types).toEqual(["user.registered"]);
    await expectCalm();
  });

  it("lists an endpoint's set-aside changes until they are replayed", async () => {
    const app = await start({ ENDPOINT_SET_ASIDE_SECONDS: "1" });
    let status = 422;
    const endpoint = await connectEndpoint(app, () => [status]);
    await app.feed(userCreated("user_1"), userCreated("user_2"));
    await signIn(app);
    await expectConcern(`The endpoint ${endpoint.url} kept refusing 2 changes, which Rosterd has set aside.`);
    await click("link", "Open the endpoint");
    status = 200;
    await click("button", "Replay all");
    await sees("Queued 2 changes to be sent again.");
    await expect.poll(endpoint.types).toEqual(["user.registered", "user.registered"]);
    await expectCalm();
  });

  it("lists records of mixed Clerk instances until CLERK_INSTANCE_ID is set", async () => {
    const storage = await anyStorage();
    onTestFinished(storage.drop);
    const sameStorage = async () => ({ ...storage, drop: async () => {} });
    const app = await start({}, sameStorage);
    for (const instance_id of ["ins_live", "ins_dev"])
      await app.feed({ ...userCreated(`user_${instance_id}`), instance_id });
    await signIn(app);
    await expectConcern("The mirror holds records from more than one Clerk instance.");
    await expectConcern("Set CLERK_INSTANCE_ID");
    await app.stop();
    await signIn(await start({ CLERK_INSTANCE_ID: "ins_live" }, sameStorage));
    await expectCalm();
    await sees("Deliveries came from several Clerk instances");
  });

  it("lists an overdue queue until its work is run", async () => {
    // The application serves requests and has no job workers, as on a serverless host.
    const storage = await anyStorage();
    const closers: (() => unknown)[] = [storage.drop];
    onTestFinished(async () => {
      for (const close of closers) await close();
    });
    const application = await createApplication(
      loadSettings({ ...BASE_ENV, ...storage.env, IDLE_POLL_SECONDS: "0", RATE_LIMIT_PER_MINUTE: "0" }),
      { onShutdown: (close) => closers.unshift(close) },
      { modules: [] },
    );
    const heard: string[] = [];
    application.subscribe({
      name: "farewell",
      on: "user.deleted",
      handle: async ({ subjectId }) => heard.push(subjectId),
    });
    await application.prepare();
    const app = createClient(await application.app.listen({ host: "127.0.0.1", port: 0 }));
    await app.feed(userDeleted("user_1"), userDeleted("user_2"));
    await application.database.query(
      "update rosterd_jobs.job set start_after = now() - interval '2 hours' where name = 'subscription.farewell'",
    );
    await signIn(app);
    await expectConcern("The queue subscription.farewell is overdue. It has 2 jobs, and the oldest has waited 2 h.");
    await click("link", "Run due work");
    await click("button", "Run due work");
    await sees("All work that was due has been run.");
    expect(heard.toSorted()).toEqual(["user_1", "user_2"]);
    await expectCalm();
  });
});

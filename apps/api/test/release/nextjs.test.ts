import { cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { SESSION_ENV, sessionToken, startClerk } from "../support/clerk.ts";
import { ADMIN_TOKEN, createClient, SECRET } from "../support/client.ts";
import { userCreated, userData, userDeleted } from "../support/events.ts";
import { killAll, launch, ROOT, runToEnd } from "../support/service.ts";
import { scratchFolder, sql } from "../support/storage.ts";
import { SHELL_ENV, succeed } from "./checkout.ts";
import { commandsOfPage, filesOfPage, NPM_INSTALL, packTarball, writeFiles } from "./installing.ts";

const CHROMIUM = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
const WEBHOOK = { path: "/api/webhooks/clerk" };

const cwd = scratchFolder();
const servers = [];
let [cluster, clerk, env] = [];

const write = (path, text) => writeFiles(cwd, { [path]: text });
const run = (args, otherEnv?) => runToEnd(args, { ...env, ...otherEnv }, { cwd, command: "node" });
const creditsOf = async (id) =>
  (await sql(cluster.url, 'select credits from "User" where "clerkId" = $1', [id]))[0]?.credits;

async function start(args, { folder = cwd, ...otherEnv } = {}) {
  const PORT = String(await freePort());
  const server = launch(args, { ...env, PORT, HOSTNAME: "localhost", ...otherEnv }, { cwd: folder, command: "node" });
  servers.push(server);
  await expect.poll(() => server.stdout + server.stderr).toContain("Ready in");
  const app = createClient(`http://localhost:${PORT}`);
  async function page(path, options?) {
    const { status, text } = await app.call(path, options);
    return [status, /<h1>(.*?)<\/h1>/.exec(text)?.[1]];
  }
  return Object.assign(server, app, { page, rosterdUrl: `${app.url}/api/rosterd` });
}
const next = (command, otherEnv?) => start(["node_modules/.bin/next", command, "-H", "localhost"], otherEnv);

beforeAll(async () => {
  [cluster, clerk] = [await startCluster(), await startClerk()];
  env = {
    ...SHELL_ENV,
    ...SESSION_ENV,
    ...clerk.env,
    DATABASE_URL: cluster.url,
    ADMIN_API_TOKEN: ADMIN_TOKEN,
    CLERK_WEBHOOK_SECRET: SECRET,
    CRON_SECRET: "for-tests",
    // With a development key, Clerk's middleware would send a browser to Clerk.
    NEXT_PUBLIC_CLERK_PUBLISHABLE_KEY: `pk_live_${btoa("clerk.app.localhost$")}`,
    NEXT_PUBLIC_CLERK_KEYLESS_DISABLED: "1",
    NEXT_PUBLIC_CLERK_TELEMETRY_DISABLED: "1",
    CLERK_TELEMETRY_DISABLED: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    // `next dev` asks the registry for its newest version.
    npm_config_registry: clerk.url,
  };
  cpSync(join(ROOT, "examples/nextjs"), cwd, { recursive: true });
  succeed(cwd, `${NPM_INSTALL} "${packTarball()}" && DATABASE_URL=${cluster.url} node_modules/.bin/drizzle-kit push`);
});
afterEach(async ({ task }) => {
  for (const server of servers.splice(0)) {
    await server.stop();
    if (task.result?.state === "fail") console.error(server.stdout.slice(-4000), server.stderr.slice(-4000));
  }
});
afterAll(() => {
  killAll();
  clerk.close();
  cluster.destroy();
});

describe("the Next.js example", () => {
  it("has the files that the guide shows", () => {
    const shown = Object.entries(filesOfPage("nextjs.md"));
    expect(shown.length).toBeGreaterThan(4);
    for (const [path, code] of shown) expect(code).toBe(`// ${path}\n${readFileSync(join(cwd, path), "utf8")}`);
  });

  it("builds without touching the database, even with a page that would be static", async () => {
    write(
      "app/first/page.tsx",
      `import { rosterd } from "@/lib/rosterd";
       export default async () => <h1>{(await rosterd.users.get("user_1"))?.firstName}</h1>;`,
    );
    // The README shows two files in one block, which work as one.
    const [, readme] = /`{3}ts\n(.*?)`{3}/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
    write(
      "app/api/readme/[...path]/route.ts",
      readme.replace("export const rosterd", "const rosterd").replace('"/api/rosterd"', '"/api/readme"'),
    );
    const build = await run(["node_modules/.bin/next", "build"]);
    expect(build.code, build.stdout + build.stderr).toBe(0);
    expect(build.stdout + build.stderr).not.toMatch(/warning/i);
    expect(await sql(cluster.url, "select from pg_namespace where nspname like 'rosterd%'")).toEqual([]);
  });

  it("keeps the app's table in step under next start, and runs subscribers and a backfill with no cron", async () => {
    const app = await next("start");
    const deliver = async (event, options?) => (await app.deliver(event, { ...WEBHOOK, ...options })).status;
    expect(await deliver(userCreated("user_1"), { secret: `whsec_${"B".repeat(32)}` })).toBe(400);
    expect(await deliver(userCreated("user_1", { first_name: "<b>Zoë", last_name: null }))).toBe(200);
    await expect.poll(() => creditsOf("user_1")).toBe(10);
    for (const path of ["/users/user_1", "/first"]) expect(await app.page(path)).toEqual([200, "&lt;b&gt;Zoë"]);
    expect(await deliver(userDeleted("user_1"))).toBe(200);
    expect((await app.page("/users/user_1"))[0]).toBe(404);

    // A first visit that beats the webhook, through Clerk's middleware.
    clerk.add("users", userData("user_early", { first_name: "Early", last_name: null }));
    expect(await app.page("/me")).toEqual([200, "Not signed in"]);
    expect(await app.page("/me", { token: sessionToken("user_early") })).toEqual([
      200,
      expect.stringMatching(/^Early has \d+ credits$/),
    ]);
    await expect.poll(() => creditsOf("user_early")).toBe(10);

    clerk.add("users", userData("user_synced"));
    write(".env.local", `ADMIN_API_TOKEN=${ADMIN_TOKEN}`);
    const commands = commandsOfPage("nextjs.md")[0].replaceAll("http://localhost:3000", app.url);
    const { stdout, stderr } = await runToEnd(["-ec", commands], SHELL_ENV, { cwd, command: "bash" });
    expect(stdout, stderr).toMatch(/1 added.*\/api\/rosterd\/console#token=/s);
    expect(await creditsOf("user_synced")).toBeDefined();

    expect((await app.call("/api/rosterd/v1/jobs/run")).status).toBe(401);
    expect((await app.call("/api/rosterd/v1/jobs/run", { token: env.CRON_SECRET })).body).toEqual({ done: true });
    const completed = app.stdout.split("\n").find((line) => line.includes("http.request.completed"));
    expect(completed).toMatch(/"trace_id":"[0-9a-f]{32}"/);
    // Pages and route handlers are bundled apart, and share one instance.
    expect(app.stdout.match(/env\.validated/g)).toHaveLength(1);
  });

  it("takes a delivery through the README's route", async () => {
    const path = "/api/readme/webhooks/clerk/v1/events";
    expect((await (await next("start")).deliver(userCreated("user_readme"), { path })).status).toBe(200);
  });

  it("names a missing DATABASE_URL in its first answer", async () => {
    const app = await next("start", { DATABASE_URL: "" });
    expect((await app.deliver(userCreated("user_2"), WEBHOOK)).status).toBe(500);
    await expect.poll(() => app.stderr).toContain("DATABASE_URL is required in production");
  });

  it("serves the console and the API reference from a standalone build", async ({ skip }) => {
    const folder = scratchFolder();
    cpSync(join(cwd, ".next/standalone"), folder, { recursive: true, verbatimSymlinks: true });
    const app = await start(["server.js"], { folder, RECONCILE_CRON: "0 3 * * *" });
    expect((await app.deliver(userCreated("user_3", { last_name: "Standalone" }), WEBHOOK)).status).toBe(200);
    await expect.poll(() => creditsOf("user_3")).toBe(10);
    expect((await app.call("/api/rosterd/v1/me", { token: sessionToken("user_3") })).body.lastName).toBe("Standalone");
    skip(!CHROMIUM, "Chromium is not installed");

    const args = ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"];
    const browser = await chromium.launch({ executablePath: CHROMIUM, args });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const failed = [];
    page.on("requestfailed", (request) => failed.push(request.url()));
    page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
    await page.goto((await run(["node_modules/.bin/rosterd", "console", "--url", app.rosterdUrl])).stdout.trim());
    await page.getByRole("link", { name: "Users" }).first().click();
    await page.getByText("Standalone").first().waitFor();
    expect(failed).toEqual([]);
    await page.goto(`${app.rosterdUrl}/reference`);
    await page.getByText("The process is alive").locator("visible=true").first().waitFor();
  });

  it("picks up an edited module under next dev, and closes the connections of the one before", async () => {
    const app = await next("dev");
    const source = readFileSync(join(cwd, "lib/welcome.ts"), "utf8");
    const connections = async () =>
      (await sql(cluster.url, "select pid from pg_stat_activity where application_name = 'rosterd'")).map(
        ({ pid }) => pid,
      );
    let count = 0;
    async function creditsOfNewUser() {
      const id = `user_dev_${count++}`;
      expect((await app.deliver(userCreated(id), WEBHOOK)).status).toBe(200);
      await expect.poll(() => creditsOf(id)).toBeGreaterThan(0);
      return creditsOf(id);
    }
    expect(await creditsOfNewUser()).toBe(10);
    for (const credits of [20, 30]) {
      // The page has a copy of the module too.
      expect((await app.page("/first"))[0]).toBe(200);
      const before = await connections();
      expect(before.length).toBeGreaterThan(0);
      write("lib/welcome.ts", source.replace("= 10;", `= ${credits};`));
      await expect.poll(creditsOfNewUser, { interval: 500 }).toBe(credits);
      expect((await connections()).filter((pid) => before.includes(pid))).toEqual([]);
    }
    expect((await app.call("/api/rosterd/console")).text).toContain("<title>Rosterd</title>");
  });
});

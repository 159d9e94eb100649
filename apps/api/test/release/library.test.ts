import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { createClient, SECRET } from "../support/client.ts";
import { userCreated, userDeleted } from "../support/events.ts";
import { killAll, launch, ROOT, whenListening } from "../support/service.ts";
import { scratchFolder } from "../support/storage.ts";
import { SHELL_ENV, shell, succeed } from "./checkout.ts";

const installed = scratchFolder();
let tarball;
beforeAll(() => {
  tarball = succeed(ROOT, `npm pack -s --pack-destination "${installed}" >&2; ls "${installed}"/*.tgz`).trim();
  succeed(installed, `echo {} > package.json && npm install "${tarball}"`);
});
afterAll(killAll);

it("starts a project that takes another module, passes its checks and serves its route", async () => {
  const cwd = join(scratchFolder(), "My Project");
  succeed(installed, `node_modules/.bin/rosterd init "${cwd}"`);
  expect(shell(installed, `node_modules/.bin/rosterd init "${cwd}"`).output).toContain("is not empty");
  succeed(cwd, "npm install && node_modules/.bin/rosterd new-module team-tasks && npm run typecheck");
  for (const name of ["notes", "users"])
    expect(shell(cwd, `node_modules/.bin/rosterd new-module ${name}`).output).toContain("is taken");
  expect(succeed(cwd, "npm test")).toMatch(/pass 2\n.*fail 0/s);

  const service = await whenListening(launch(["start"], { ...SHELL_ENV, PORT: "0" }, { cwd, command: "npm" }));
  const token = succeed(cwd, "node_modules/.bin/rosterd token user_sample").trim();
  expect((await service.call("/v1/team-tasks", { token, json: { title: "First" } })).status).toBe(201);
  expect((await service.call("/v1/team-tasks", { token })).body.items).toMatchObject([{ title: "First" }]);
  expect((await service.call("/v1/notes", { token })).body.items).toEqual([]);
  expect(await service.stop()).toBe(0);

  // The types are real, not `any`.
  const wrong = `import { defineModule } from "rosterd";
    defineModule({ name: "a", compose: ({ subscribe }) => subscribe({ name: "a", on: "user.deleted", handle: async (e) => e.organization }) });`;
  writeFileSync(join(cwd, "src/wrong.ts"), wrong);
  expect(shell(cwd, "npm run typecheck").output).toContain("Property 'organization' does not exist");
});

it("takes a delivery in a Next.js route handler, and shows the user in a server component", async () => {
  const cwd = scratchFolder();
  cpSync(join(ROOT, "examples/nextjs"), cwd, { recursive: true });
  succeed(cwd, `npm install "${tarball}" && npm run build`);

  const cluster = await startCluster();
  const port = await freePort();
  const env = {
    DATABASE_URL: cluster.url,
    CLERK_WEBHOOK_SIGNING_SECRET: SECRET,
    CRON_SECRET: "for-tests",
    NEXT_TELEMETRY_DISABLED: "1",
  };
  const args = ["start", "-H", "127.0.0.1", "-p", String(port)];
  const next = launch(args, { ...SHELL_ENV, ...env }, { cwd, command: join(cwd, "node_modules/.bin/next") });
  try {
    const app = createClient(`http://127.0.0.1:${port}`);
    const page = () =>
      app.call("/users/user_1").then(({ status, text }) => [status, /<h1>(.*?)<\/h1>/.exec(text)?.[1]], String);
    await expect.poll(async () => (await page())[0], { interval: 500 }).toBe(404);

    const deliver = async (event, options?) => (await app.deliver(event, { path: "/api/clerk", ...options })).status;
    expect(await deliver(userCreated("user_1"), { secret: `whsec_${"B".repeat(32)}` })).toBe(400);
    expect(await deliver(userCreated("user_1", { first_name: "<b>Zoë" }))).toBe(200);
    expect(await page()).toEqual([200, "&lt;b&gt;Zoë"]);
    expect(await deliver(userDeleted("user_1"))).toBe(200);
    expect((await page())[0]).toBe(404);
    expect((await app.call("/api/jobs")).status).toBe(401);
    expect((await app.call("/api/jobs", { token: env.CRON_SECRET })).body).toEqual({ done: true });
    expect(next.stdout.split("\n").find((line) => line.includes("http.request.completed"))).toMatch(
      /"trace_id":"[0-9a-f]{32}"/,
    );
  } finally {
    await next.stop();
    cluster.destroy();
  }
});

it("passes publint and are-the-types-wrong", () => {
  expect(succeed(ROOT, `node_modules/.bin/publint run "${tarball}" --strict`)).toContain("All good");
  succeed(ROOT, `node_modules/.bin/attw "${tarball}" --profile esm-only --no-definitely-typed`);
});

it("exports what the API report says", async () => {
  const dist = join(installed, "node_modules/rosterd/apps/api/dist");
  const report = (file) => join(import.meta.dirname, "../fixtures/api-report", file);
  expect(readdirSync(dist).filter((file) => file.endsWith(".d.mts"))).toEqual(["drizzle.d.mts", "library.d.mts"]);
  const types = readFileSync(join(dist, "library.d.mts"), "utf8").replace(/^\s*\/\*\*.*?\*\/\n/gms, "");
  await expect(types).toMatchFileSnapshot(report("library.d.ts.txt"));
  const names = succeed(
    installed,
    `node -e 'import("rosterd").then((all) => console.log(Object.keys(all).join("\\n")))'`,
  );
  await expect(names).toMatchFileSnapshot(report("values.txt"));
});

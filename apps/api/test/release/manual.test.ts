import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { SESSION_ENV, sessionToken, startClerk } from "../support/clerk.ts";
import { BASE_ENV, SECRET } from "../support/client.ts";
import { userData } from "../support/events.ts";
import { standIn } from "../support/loopback.ts";
import { cli, killAll, launch, ROOT, runToEnd, startService, whenListening } from "../support/service.ts";
import { scratchFolder, sql } from "../support/storage.ts";
import { freshCheckout, SHELL_ENV, succeed } from "./checkout.ts";

/** Each block of code, by its page, its language and its number among those. */
const BLOCKS = new Map(
  [
    "README.md",
    ...readdirSync(join(ROOT, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
  ].flatMap((page) =>
    ["sh", "ts", "sql"].flatMap((language) =>
      [...readFileSync(join(ROOT, page), "utf8").matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, "gms"))].map(
        ([, code], n) => [`${page.replace(/^docs\/|\.md$/g, "")} ${language} ${n + 1}`, code],
      ),
    ),
  ),
);

// What each must print, in the order in which they run.
const COMMANDS = {
  "service sh 2": /applied.*sample@example.com.*sample company.*\/console#token=/s,
  "connecting-clerk sh 2": /1 added/,
  "sync sh 1": /1 imported|imported 1/i,
  "webhooks sh 1": /replayed/i,
  "events sh 1": /retr/i,
  "changes sh 1": /"type":"user.updated","source":"webhook","subjectId":"user_sample"/,
  "changes sh 2": /"secret":"whsec_/,
};
const FRAGMENTS = {
  "library ts 1": /200 {"received":true/,
  "adding-a-module ts 1": [/200 \[{"text":"Welcome"}\]/, "/v1/notes"],
  "adding-a-module ts 2": /"price":42/,
  "billing ts 1": [/403 .*needs the feature reports/, "/v1/teams/org_demo_company/report"],
  "changes ts 1": /^user.registered user_demo_founder \w+$/m,
  "changes ts 2": /user.created\n204/,
  "contracts ts 1": /^sample@example.com$/m,
  "events ts 1": [/^200 /m, "/health"],
  "observability ts 1": /Rosterd is listening/,
  "roles ts 1": /^true$/m,
  "tables ts 1": /founder@example.com/,
};
const QUERIES = { "billing sql 1": 1, "roles sql 1": 8, "tables sql 1": 5 };
const BY_THEIR_OWN_TESTS = ["service sh 1", "deploying sh 1", "adding-a-module sh 1", "adding-a-module sh 2"];
const ELSEWHERE = {
  "README sh 1": "checkout.test.ts",
  "README sh 2": "checkout.test.ts",
  "connecting-clerk sh 1": "not run: it is Clerk's own program, and calls Clerk",
};

// A page may list its blocks in a file of its own, with the same four exports.
for (const file of readdirSync(join(import.meta.dirname, "manual-blocks"))) {
  const blocks = await import(join(import.meta.dirname, "manual-blocks", file));
  for (const [name, known] of Object.entries({ COMMANDS, FRAGMENTS, QUERIES, ELSEWHERE }))
    Object.assign(known, blocks[name]);
}

it("leaves no block of the manual out", () => {
  const known = [COMMANDS, FRAGMENTS, QUERIES, ELSEWHERE].flatMap(Object.keys).concat(BY_THEIR_OWN_TESTS);
  expect([...BLOCKS.keys()].sort()).toEqual(known.sort());
});

// As written, but for the ports and the folder of the installation.
describe("the manual", () => {
  const [checkout, installed, projects] = [freshCheckout(), join(scratchFolder(), "opt"), scratchFolder()];
  const project = join(projects, "my-service");
  let [PORT, clerk, receiver] = [];
  const codeOf = (name) =>
    BLOCKS.get(name)
      .replaceAll("127.0.0.1:3000", `127.0.0.1:${PORT}`)
      .replaceAll("http://127.0.0.1:4000", receiver.url)
      .replaceAll("/opt/rosterd", installed);
  const runs = [];
  function start(code, cwd, env?) {
    runs.push(launch(["-ec", code], { ...SHELL_ENV, PORT, ...env }, { cwd, command: "bash" }));
    return runs.at(-1);
  }
  /** Its last line is the server, which a signal is to reach. */
  const serve = (name, cwd, env?) =>
    whenListening(start(codeOf(name).replace(/^.+\n$(?![\s\S])/m, "exec $&"), cwd, env));
  async function output(name, cwd) {
    const run = start(codeOf(name), cwd);
    expect(await run.exited, run.stdout + run.stderr).toBe(0);
    return run.stdout;
  }

  beforeAll(async () => {
    [PORT, clerk, receiver] = [String(await freePort()), await startClerk(), await standIn()];
    clerk.add("users", userData("user_synced"));
  });
  // npm passes this signal on to its server, and cannot do that with a SIGKILL.
  afterEach(() => Promise.all(runs.splice(0).map((run) => run.stop())));
  afterAll(() => {
    killAll();
    clerk.close();
    receiver.close();
  });

  it("has commands that work in a checkout, whose first start says little", async () => {
    const service = await serve("service sh 1", checkout, clerk.env);
    expect(service.stderr).toBe("Installing dependencies. This can take a minute.\nBuilding.\n");
    writeFileSync(join(checkout, "users.csv"), "id,first_name\nuser_csv,Imported\n");
    for (const [name, expected] of Object.entries(COMMANDS)) expect(await output(name, checkout)).toMatch(expected);
    succeed(checkout, `PORT=${PORT} npm run cli -- send user.deleted`);
    await expect.poll(() => receiver.requests.map(({ body }) => JSON.parse(body).type)).toEqual(["user.deleted"]);
    expect(await service.stop()).toBe(0);
  });

  it("installs the package, and starts a project with it", async () => {
    expect(await (await serve("deploying sh 1", checkout)).stop()).toBe(0);
    const service = await serve("adding-a-module sh 1", projects);
    expect(JSON.parse(await output("adding-a-module sh 2", project))).toMatchObject({ items: [] });
    expect(await service.stop()).toBe(0);
  });

  it("has TypeScript that compiles and runs in that project, and SQL that finds the sample company", async () => {
    const cluster = await startCluster();
    try {
      const service = await startService({ DATABASE_URL: cluster.url, PORT });
      for (const command of [["send", "user.created"], ["demo"]]) expect((await cli(service, ...command)).code).toBe(0);
      for (const [name, rows] of Object.entries(QUERIES))
        expect(await sql(cluster.url, codeOf(name)), name).toHaveLength(rows);

      const fileOf = (name) => join(project, "src", `${name.replaceAll(" ", "-")}.ts`);
      for (const name of Object.keys(FRAGMENTS)) writeFileSync(fileOf(name), codeOf(name));
      cpSync(join(import.meta.dirname, "../fixtures/run-fragment.mjs"), join(project, "run-fragment.mjs"));
      writeFileSync(join(project, "openapi.json"), (await service.call("/openapi.json")).text);
      const manifest = JSON.parse(readFileSync(join(ROOT, "apps/api/package.json"), "utf8"));
      const versions = { ...manifest.dependencies, ...manifest.devDependencies };
      succeed(
        project,
        `npm install ${["drizzle-orm", "openapi-fetch", "svix"].map((name) => `${name}@${versions[name]}`).join(" ")}
         "${ROOT}scripts/client-generator/node_modules/.bin/openapi-typescript" openapi.json -o src/rosterd-api.d.ts
         npm run typecheck`,
      );

      const env = {
        ...BASE_ENV,
        ...SESSION_ENV,
        DATABASE_URL: cluster.url,
        ENDPOINT_SECRET: SECRET,
        MAILER_URL: receiver.url,
      };
      for (const [name, expectation] of Object.entries(FRAGMENTS)) {
        const [expected, path = "/"] = [expectation].flat();
        const args = ["run-fragment.mjs", fileOf(name), path, sessionToken("user_demo_founder")];
        const run = await runToEnd(args, env, { cwd: project });
        expect([name, run.code, run.stdout + run.stderr]).toEqual([name, 0, expect.stringMatching(expected)]);
      }
      expect(JSON.parse(receiver.requests.at(-1).body)).toMatchObject({ to: "new@example.com" });
    } finally {
      killAll();
      cluster.destroy();
    }
  });
});

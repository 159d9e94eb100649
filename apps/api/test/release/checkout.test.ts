import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { freePort } from "../../../../scripts/postgres-cluster.ts";
import { SESSION_ENV, sessionToken } from "../support/clerk.ts";
import { killAll, launch, whenListening } from "../support/service.ts";
import { freshCheckout, SHELL_ENV, shell, succeed } from "./checkout.ts";

// One new user's checkout, in order.
describe("a fresh checkout", () => {
  const cwd = freshCheckout();
  const npm = (script, env) =>
    whenListening(launch(["run", script], { ...SHELL_ENV, ...env }, { cwd, command: "npm" }));
  afterAll(killAll);

  it("goes from the README's first screen to a synced user, and stops when npm is told to", async () => {
    const PORT = String(await freePort());
    const [first, second] = [...readFileSync(join(cwd, "README.md"), "utf8").matchAll(/```sh\n(.*?)```/gs)].map(
      ([, block]) => block,
    );
    expect(first).toMatch(/^npm start\b/);
    const service = await npm("start", { PORT });
    const output = succeed(cwd, `export PORT=${PORT}\n${second.replaceAll("3000", PORT)}`);
    expect(output).toMatch(/applied.*"email":"sample@example.com".*\/console#token=/s);
    expect((await service.call("/console")).text).toContain("<title>Rosterd</title>");
    expect(await service.stop()).toBe(0);
    expect(service.stdout).toContain("service.stopped");
    expect(succeed(cwd, "git status --porcelain")).toBe("");
  });

  it.each(["users", "webhooks", "deliveries", "memberships", "status", "Notes", "../up", "2fast", "", "two words"])(
    'refuses to generate "%s", and writes nothing',
    (name) => {
      expect(shell(cwd, `npm run -s new:module ${name}`)).toMatchObject({
        status: 1,
        output: expect.stringContaining("Nothing was written"),
      });
      expect(succeed(cwd, "git status --porcelain")).toBe("");
    },
  );

  it("generates a module that passes every check untouched", () => {
    succeed(cwd, "npm run new:module team-notes");
    succeed(cwd, "npm run check");
    expect(succeed(cwd, "npm test -- team-notes openapi")).toMatch(/Test Files.*2 passed/);
  });

  it("serves and documents that module under npm run dev, and reloads on a change", async () => {
    const service = await npm("dev", { ...SESSION_ENV, PORT: String(await freePort()) });
    const token = sessionToken("user_1");
    expect((await service.call("/v1/team-notes", { token, json: { title: "One" } })).status).toBe(201);
    expect(Object.keys((await service.call("/openapi.json")).body.paths["/v1/team-notes"]).sort()).toEqual([
      "get",
      "post",
    ]);

    const rule = join(cwd, "apps/api/src/modules/team-notes/domain/entry.ts");
    writeFileSync(rule, readFileSync(rule, "utf8").replace("must not be blank", "is empty"));
    const blank = () =>
      service.call("/v1/team-notes", { token, json: { title: " " } }).then(({ text }) => text, String);
    await expect.poll(blank, { interval: 500 }).toContain("is empty");
    await service.stop();
  });

  it.each([
    ["domain/entry.ts", "../adapters/postgres/migrations.ts", "domain-is-pure"],
    ["domain/entry.ts", "fastify", "domain-is-pure"],
    ["application/use-cases/add-entry.ts", "@rosterd/database", "application-uses-ports"],
    ["adapters/http/routes.ts", "../../../users/domain/user.ts", "modules-are-private"],
    ["application/ports/entry-repository.port.ts", "../use-cases/add-entry.ts", "no-cycles"],
  ])("fails the layer check when %s imports %s", (file, target, rule) => {
    const path = join(cwd, "apps/api/src/modules/team-notes", file);
    const original = readFileSync(path);
    appendFileSync(path, `import "${target}";\n`);
    const { status, output } = shell(cwd, "npm run -s check:layers");
    writeFileSync(path, original);
    expect([status !== 0, output]).toEqual([true, expect.stringContaining(rule)]);
  });
});

// This is also the run that proves that `npm test` needs no PostgreSQL: a user's shell has no TEST_DATABASE_URL.
it("passes all of npm test after npm run new:module invoices", () => {
  const cwd = freshCheckout();
  succeed(cwd, "npm run new:module invoices");
  const output = succeed(cwd, "npm test -- --reporter=verbose");
  expect(output).toMatch(/✓.*invoices\.test\.ts/);
  expect(output).toMatch(/✓.*upgrade\.test\.ts/);
});

it("compiles and runs a module that release 0.1.0 generated, with only the root's wiring changed", () => {
  const cwd = freshCheckout();
  const template = join(cwd, "apps/api/test/fixtures/generated-by-0.1.0");
  const words = { kebab: "old-notes", camel: "oldNotes", Pascal: "OldNotes", snake: "old_notes" };
  const fill = (text) => text.replace(/__(kebab|camel|Pascal|snake)__/g, (_, word) => words[word]);
  for (const file of readdirSync(template, { recursive: true }).filter((file) => file.endsWith(".ts"))) {
    mkdirSync(dirname(join(cwd, fill(file))), { recursive: true });
    writeFileSync(join(cwd, fill(file)), fill(readFileSync(join(template, file), "utf8")));
  }
  const root = join(cwd, "apps/api/src/composition.ts");
  const line = '{ name: "old-notes", migrations: oldNotesMigrations, compose: createOldNotesModule },\n';
  const imports = 'import { createOldNotesModule, oldNotesMigrations } from "./modules/old-notes/composition.ts";\n';
  writeFileSync(root, imports + readFileSync(root, "utf8").replace("// new:module adds", `${line}$&`));

  expect(succeed(cwd, "npm test -- old-notes")).toMatch(/Test Files.*1 passed/);
  succeed(cwd, "npm run check:types && npm run check:layers");
});

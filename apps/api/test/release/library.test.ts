import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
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

it("installs at most 120 packages and 100 MB, none of which asks for a Node above 20.19", () => {
  const { packages } = JSON.parse(readFileSync(join(installed, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(120);
  expect(Number.parseInt(succeed(installed, "du -sk node_modules"), 10) * 1024).toBeLessThanOrEqual(100e6);
  const semver = createRequire(`${succeed(installed, "npm root --global").trim()}/npm/`)("semver");
  const ranges = Object.entries(packages).map(([path, { engines }]) => [path, engines?.node ?? "*"]);
  expect(ranges.filter(([, range]) => !semver.satisfies("20.19.0", range))).toEqual([]);
});

it("compiles and runs a project that release 0.2.0 generated, once it has installed this package", () => {
  const cwd = scratchFolder();
  cpSync(join(import.meta.dirname, "../fixtures/generated-by-0.2.0"), cwd, { recursive: true });
  expect(succeed(cwd, `npm install "${tarball}" && npm test`)).toMatch(/pass 1\n.*fail 0/s);
});

it("has types that compile without skipLibCheck", () => {
  const source = `import type { EventType } from "rosterd";
    import { createNextRosterd } from "rosterd/next";
    import { toNodeHandler } from "rosterd/node";
    export const types: EventType[] = ["user.registered", "plan.updated"];
    toNodeHandler(createNextRosterd().fetch);`;
  writeFileSync(join(installed, "main.mts"), source);
  const flags = `--noEmit --strict --module nodenext --typeRoots "${ROOT}node_modules/@types" --types node`;
  expect(shell(installed, `"${ROOT}node_modules/.bin/tsc" ${flags} main.mts`)).toMatchObject({ status: 0, output: "" });
});

it("passes publint and are-the-types-wrong", () => {
  expect(succeed(ROOT, `node_modules/.bin/publint run "${tarball}" --strict`)).toContain("All good");
  succeed(ROOT, `node_modules/.bin/attw "${tarball}" --profile esm-only --no-definitely-typed`);
});

it("exports what the API report says", async () => {
  const dist = join(installed, "node_modules/rosterd/apps/api/dist");
  const report = (file) => join(import.meta.dirname, "../fixtures/api-report", file);
  // The entry points share a file of types, whose name holds a hash.
  const withoutHash = (text) => text.replace(/-[0-9a-f]{8}(?=\.(d\.mts|mjs))/g, "");
  const files = readdirSync(dist).filter((file) => file.endsWith(".d.mts") && file !== "drizzle.d.mts");
  expect(files.map(withoutHash)).toEqual(
    ["create-rosterd", "library", "next", "node", "prisma"].map((name) => `${name}.d.mts`),
  );
  const types = files.map((file) => `// ${file}\n${readFileSync(join(dist, file), "utf8")}`).join("\n");
  await expect(withoutHash(types).replace(/^\s*\/\*\*.*?\*\/\n/gms, "")).toMatchFileSnapshot(
    report("library.d.ts.txt"),
  );
  const names = succeed(
    installed,
    `node -e 'import("rosterd").then((all) => console.log(Object.keys(all).join("\\n")))'`,
  );
  await expect(names).toMatchFileSnapshot(report("values.txt"));
});

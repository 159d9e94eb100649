import { spawnSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { expect, it } from "vitest";
import { SETTINGS_GROUPS } from "../src/config/settings.ts";
import { applyDeclaredLinks } from "../src/library/links.ts";
import { startApp } from "./support/app.ts";
import { userCreated } from "./support/events.ts";
import { userLink, userTableSql } from "./support/linked-table.ts";
import { ROOT } from "./support/service.ts";
import { anyStorage } from "./support/storage.ts";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const promtool = (...args) => spawnSync("promtool", args, { cwd: ROOT, encoding: "utf8" });

it.skipIf(promtool("--version").error)(
  "ships alert rules that promtool accepts, and that fire when they should",
  () => {
    expect(promtool("check", "rules", "deploy/alerts.yml")).toMatchObject({ status: 0 });
    expect(promtool("test", "rules", "apps/api/test/fixtures/alerts.test.yml")).toMatchObject({
      status: 0,
      stderr: "",
    });
  },
);

it("alerts only on metrics that the service has", async () => {
  const app = await startApp(anyStorage, {}, async ({ subscribe, database }) => {
    subscribe({ name: "one", on: "user.deleted", handle: async () => {} });
    await database.query(userTableSql());
    await applyDeclaredLinks(database, [userLink()]);
  });
  await app.feed(userCreated("user_1"));
  await app.admin("/v1/endpoints", { json: { url: app.url } });
  const { text } = await app.admin("/metrics");
  await app.stop();
  const used = read("deploy/alerts.yml").match(/\b(rosterd|http)_\w+/g);
  expect(used.length).toBeGreaterThan(4);
  for (const name of used) expect(text).toContain(name);
});

it("installs with the package only what the workspaces depend on, at their versions", () => {
  const dependenciesOf = (path) => Object.entries(JSON.parse(read(path)).dependencies).map((entry) => entry.join("@"));
  const used = globSync(["apps/api/package.json", "packages/*/package.json"], { cwd: ROOT }).flatMap(dependenciesOf);
  const [, pinned] = /light-my-request: (.+)/.exec(read("pnpm-workspace.yaml"));
  expect(dependenciesOf("package.json").filter((name) => !used.includes(name))).toEqual([`light-my-request@${pinned}`]);
});

it("has every other package in the bundle, with its licence", () => {
  const installed = JSON.parse(read("package.json")).dependencies;
  const licenses = read("apps/api/dist/third-party-licenses.md");
  const code = globSync("apps/api/dist/*.mjs", { cwd: ROOT }).map(read).join("\n");
  const bundled = new Set(code.match(/(?<=^\/\/ \S*node_modules\/)(@[^/]+\/)?[^/.][^/]*/gm));
  expect([...bundled]).toEqual(expect.arrayContaining(["svix", "@opentelemetry/sdk-node", "@aws-sdk/client-sqs"]));
  expect([...bundled].filter((name) => name in installed)).toEqual(["typebox"]);
  expect([...bundled, "preact"].filter((name) => !licenses.includes(`## ${name} - `))).toEqual([]);
  expect(licenses).toContain("Apache License");

  const { peerDependenciesMeta: peers } = JSON.parse(read("package.json"));
  const loaded = code.match(/(?<=(^import .*from |__require(\(\)\))?\(|await import\()")(@[^/"]+\/)?[^/."]+/gm);
  expect(loaded).toContain("fastify");
  expect(loaded.filter((name) => !isBuiltin(name) && !(name in { ...installed, ...peers }))).toEqual([]);
});

it("names only real settings in .env.example", () => {
  const known = Object.values(SETTINGS_GROUPS).flatMap(Object.keys);
  const named = read(".env.example").match(/(?<=^# )(?!OTEL_)[A-Z_]+(?==)/gm);
  expect(named.length).toBeGreaterThan(5);
  expect(known).toEqual(expect.arrayContaining(named));
});

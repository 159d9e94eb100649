import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Webhook } from "svix";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startSender } from "../faults/harness.ts";
import { startClerk } from "../support/clerk.ts";
import { event, joined, organizationData, T0, userCreated, userData, userDeleted } from "../support/events.ts";
import { runLink } from "../support/link-command.ts";
import { userLink, userTableSql } from "../support/linked-table.ts";
import { standIn } from "../support/loopback.ts";
import { CLI, EXTENDED_SERVER, killAll, ROOT, runToEnd, startService } from "../support/service.ts";
import { postgresStorage, scratchFolder, sql } from "../support/storage.ts";
import { finished } from "../support/sync.ts";
import { shell, succeed } from "./checkout.ts";

const RELEASES = [
  ["0.1.0", "1702f78"],
  ["0.2.0", "24fe675"],
];
const hasHistory = RELEASES.every(
  ([, commit]) => spawnSync("git", ["cat-file", "-e", commit], { cwd: ROOT }).status === 0,
);

describe.skipIf(!hasHistory).each(RELEASES)("release %s, built from its commit", (version, commit) => {
  // That release has no library, feed or endpoints, and mirrors only users, organizations and memberships.
  const isFirst = version === "0.1.0";
  const old = scratchFolder();
  const OLD_EXTENDED = join(old, "apps/api/test/fixtures/extended-service.ts");
  const OLD_CLI = join(old, "apps/api/dist/cli.mjs");
  const OLD_SERVER = join(old, "apps/api/dist/index.mjs");
  let cluster;
  const databases = [
    ["PostgreSQL", async () => (await postgresStorage(cluster.url)).env],
    ["the embedded database", async () => ({ DATA_DIR: scratchFolder() })],
  ];
  beforeAll(async () => {
    succeed(ROOT, `git archive ${commit} | tar -x -C "${old}"`);
    succeed(old, "npm run build");
    cluster = await startCluster();
  });
  afterEach(killAll);
  afterAll(() => cluster.destroy());

  it.each(databases)(
    "leaves a dead job, a pending one and half a sync run in %s, and all are finished",
    async (_name, createEnv) => {
      const [clerk, handled] = [await startClerk(), join(scratchFolder(), "handled")];
      const env = { ...(await createEnv()), ...clerk.env, JOB_RETRY_DELAY_SECONDS: "2" };
      const failing = { ...env, HANDLED_FILE: join(handled, "in no folder") };

      let service = await startService({ ...failing, JOB_RETRY_LIMIT: "0" }, { entry: OLD_EXTENDED });
      await service.feed(userCreated("user_dead"));
      await expect.poll(() => service.all("/v1/jobs/dead")).toHaveLength(1);
      const dead = await service.all("/v1/jobs/dead");
      await service.stop();

      service = await startService(failing, { entry: OLD_EXTENDED });
      await service.feed(userCreated("user_pending"));
      clerk.add("users", userData("user_synced"));
      clerk.add("organizations", organizationData("org_synced"));
      clerk.intercept = ({ pathname, search }) =>
        pathname === "/v1/organizations" && search.includes("offset") ? [] : undefined;
      const { body: run } = await service.admin("/v1/sync-runs", { json: { mode: "backfill" } });
      await expect.poll(async () => (await service.admin(`/v1/sync-runs/${run.id}`)).body.counts.seen).toBe(1);
      const users = await service.all("/v1/users");
      await service.stop();

      clerk.intercept = undefined;
      service = await startService({ ...env, HANDLED_FILE: handled }, { entry: EXTENDED_SERVER });
      const subjects = () =>
        existsSync(handled) ? [...new Set(readFileSync(handled, "utf8").match(/user_\w+/g))].sort() : [];
      expect(await service.all("/v1/users")).toMatchObject(users);
      expect(await service.all("/v1/jobs/dead")).toMatchObject(dead);
      await expect.poll(subjects, { timeout: 90_000 }).toEqual(["user_pending", "user_synced"]);
      await service.admin("/v1/jobs/retry", { json: {} });
      await expect.poll(subjects).toContain("user_dead");
      expect(await finished(service, run.id)).toMatchObject({ status: "succeeded", counts: { seen: 2, missing: 2 } });
      clerk.close();
    },
  );

  it.skipIf(isFirst).each(databases)(
    "leaves a reader's cursor and an endpoint's backlog in %s, and both go on",
    async (_name, createEnv) => {
      const [env, receiver] = [await createEnv(), await standIn()];
      let service = await startService(env, { entry: OLD_SERVER });
      const { body: endpoint } = await service.admin("/v1/endpoints", { json: { url: receiver.url } });
      await service.admin(`/v1/endpoints/${endpoint.id}/pause`, { method: "POST" });
      await service.feed(userCreated("user_read"));
      const { nextCursor } = (await service.admin("/v1/changes")).body;
      await service.feed(userCreated("user_unread"));
      await service.stop();

      service = await startService(env);
      await service.feed(userCreated("user_later"));
      const { items } = (await service.admin(`/v1/changes?cursor=${nextCursor}`)).body;
      expect(items.map(({ subjectId }) => subjectId)).toEqual(["user_unread", "user_later"]);
      await service.admin(`/v1/endpoints/${endpoint.id}/resume`, { method: "POST" });
      const received = () => receiver.requests.map(({ body }) => /user_[a-z]+/.exec(body)[0]).sort();
      await expect.poll(received).toEqual(["user_later", "user_read", "user_unread"]);
      for (const { body, headers } of receiver.requests) new Webhook(endpoint.secret).verify(body, headers);
      receiver.close();
    },
  );

  it("keeps taking deliveries while this one migrates and serves, and the mirror is the model's", async () => {
    const storage = await postgresStorage(cluster.url);
    const query = (text, values?) => sql(storage.url, text, values);
    const env = { ...storage.env, LOG_DIR: "off", IDLE_POLL_SECONDS: "1" };
    const before = await startService(env, { entry: OLD_SERVER, keepOutput: false });
    const urls = [before.url];
    // Release 0.1.0 takes a key that is absent for null, which only a repair mends.
    const whole = (step) => ({ ...step, label: "given", metadata: "given", person: "given" });
    const sender = startSender(urls, 32, isFirst ? whole : undefined);
    await sender.progress(1000);
    const after = await startService(env, { keepOutput: false });
    urls.push(after.url);
    await sender.progress(1000);
    // The model's users share their addresses for good, which no unique column could hold.
    await query(`${userTableSql()}; alter table "User" drop constraint "User_email_key"`);
    expect(await runLink(storage, userLink(), "--apply")).toMatchObject({ code: 0 });
    await sender.progress(2000);
    const { lost, actual, expected } = await sender.audit({ sql: query, instances: [after] });
    expect(lost).toEqual([]);
    expect(actual).toEqual(expected);
    expect([200, 503]).toEqual(expect.arrayContaining([...sender.answers.keys()]));

    // Links are triggers, so they follow what either process writes.
    await expect.poll(() => query("select from rosterd.link_problems"), { timeout: 60_000 }).toEqual([]);
    const users = await query(`
      select identity_provider_user_id as id, nullif(concat_ws(' ', first_name, last_name), '') as name
      from rosterd.users where deleted_at is null order by 1`);
    expect(users.length).toBeGreaterThan(10);
    expect(await query('select "clerkId" as id, name from "User" order by 1')).toEqual(users);

    // Where the old process knows nothing of a column or a kind, this release goes over what it stores.
    const account = { id: "eac_1", provider: "oauth_github", provider_user_id: "4242" };
    await after.feed(userCreated("user_both", { locale: "fr", external_accounts: [account] }));
    const left = () =>
      query(`select locale from rosterd.users where locale is not null or oauth_accounts <> '[]'
             union all select provider_user_id from rosterd.identities`);
    expect(await left()).toEqual([{ locale: "fr" }, { locale: "4242" }]);
    await before.feed(userDeleted("user_both"));
    await before.feed(event("role.created", { id: "role_1", key: "org:admin", permissions: [] }));
    await expect.poll(left).toEqual([]);
    await expect.poll(() => after.all("/v1/roles")).toMatchObject([{ id: "role_1" }]);
  });

  it.skipIf(isFirst)("applies a late event to a field that this one has last seen left out", async () => {
    const { env } = await postgresStorage(cluster.url);
    const before = await startService(env, { entry: OLD_SERVER });
    const after = await startService(env);
    const organization = organizationData("org_1", { private_metadata: { plan: "a" } });
    await after.feed(event("organization.created", organization));
    // The copy of the organization in this event changes nothing, and has no metadata.
    await after.feed({ ...joined("orgmem_1", "org_1", "user_1"), timestamp: T0 + 10 });
    await before.feed(
      event("organization.updated", { ...organization, name: "Older", private_metadata: { plan: "b" } }, T0 + 5),
    );
    expect((await after.admin("/v1/organizations/org_1")).body).toMatchObject({
      name: "Company",
      privateMetadata: { plan: "b" },
    });
  });

  it("has no command, flag or setting that this one lacks", async () => {
    const help = async (cli, ...command) => (await runToEnd([cli, ...command, "--help"])).stdout;
    const commands = (await help(OLD_CLI)).split("Commands:")[1].match(/(?<=^ {2})(?!help)[a-z-]+/gm);
    expect(commands).toContain("reconcile");
    for (const command of commands) {
      const [then, now] = [await help(OLD_CLI, command), await help(CLI, command)];
      expect(now).toContain(`Usage: rosterd ${command}`);
      expect(now.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(then.match(/--[a-z-]+/g)));
    }
    const [then, now] = await Promise.all(
      [join(old, "apps/api/src/settings.ts"), join(ROOT, "apps/api/src/config/settings.ts")].map(async (file) => {
        const print = `const { SETTINGS_GROUPS: all } = await import(${JSON.stringify(file)});
          console.log(JSON.stringify(Object.values(all).flatMap(Object.entries).map(([name, s]) => name + "=" + s.default)))`;
        return (await runToEnd(["--input-type=module", "-e", print])).lines()[0];
      }),
    );
    expect(then).toContain("JOB_RETRY_LIMIT=12");
    expect(then.filter((setting) => !now.includes(setting))).toEqual([]);
  });

  it.skipIf(isFirst)(
    "exports no value or type that this one lacks, and a program typed against it compiles",
    async () => {
      const folder = scratchFolder();
      for (const entry of ["library", "drizzle"]) {
        const [then, now] = [old, ROOT].map((root) => join(root, `apps/api/dist/${entry}.mjs`));
        const values = Object.keys(await import(then));
        expect(values.length).toBeGreaterThan(10);
        expect(Object.keys(await import(now))).toEqual(expect.arrayContaining(values));
      }
      const declarations = join(old, "apps/api/dist/library.d.mts");
      const declared = readFileSync(declarations, "utf8");
      // TypeScript cannot compare two copies of this conditional type. The project that 0.2.0 generated uses it instead.
      writeFileSync(declarations, declared.replace(/^type Subscribe = .*/m, "type Subscribe = unknown;"));
      const types = /^export type \{(.*)\}/m.exec(declared)[1].match(/\w+(?=,| $)/g);
      expect(types).toContain("RosterdOptions");
      writeFileSync(
        join(folder, "main.mts"),
        `import type * as then from "${join(old, "apps/api/dist/library.mjs")}";
       import * as now from "${join(ROOT, "apps/api/dist/library.mjs")}";
       export type { ${types} } from "${join(ROOT, "apps/api/dist/library.mjs")}";
       export const library: typeof then = now;`,
      );
      const flags = `--noEmit --strict --skipLibCheck --module nodenext --typeRoots "${ROOT}node_modules/@types" --types node`;
      expect(shell(folder, `"${ROOT}node_modules/.bin/tsc" ${flags} main.mts`)).toMatchObject({
        status: 0,
        output: "",
      });
    },
  );
});

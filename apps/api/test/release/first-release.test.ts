import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startSender } from "../faults/harness.ts";
import { startClerk } from "../support/clerk.ts";
import { event, organizationData, userCreated, userData, userDeleted } from "../support/events.ts";
import { CLI, EXTENDED_SERVER, killAll, ROOT, runToEnd, startService } from "../support/service.ts";
import { postgresStorage, scratchFolder, sql } from "../support/storage.ts";
import { finished } from "../support/sync.ts";
import { succeed } from "./checkout.ts";

const COMMIT = "1702f78";
const hasHistory = spawnSync("git", ["cat-file", "-e", COMMIT], { cwd: ROOT }).status === 0;

describe.skipIf(!hasHistory)("release 0.1.0, built from its commit", () => {
  const old = scratchFolder();
  const OLD_EXTENDED = join(old, "apps/api/test/fixtures/extended-service.ts");
  const OLD_CLI = join(old, "apps/api/dist/cli.mjs");
  let cluster;
  beforeAll(async () => {
    succeed(ROOT, `git archive ${COMMIT} | tar -x -C "${old}"`);
    succeed(old, "npm run build");
    cluster = await startCluster();
  });
  afterEach(killAll);
  afterAll(() => cluster.destroy());

  it.each([
    ["PostgreSQL", async () => (await postgresStorage(cluster.url)).env],
    ["the embedded database", async () => ({ DATA_DIR: scratchFolder() })],
  ])("leaves a dead job, a pending one and half a sync run in %s, and all are finished", async (_name, createEnv) => {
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
  });

  it("keeps taking deliveries while this one migrates and serves, and the mirror is the model's", async () => {
    const storage = await postgresStorage(cluster.url);
    const query = (text, values?) => sql(storage.url, text, values);
    const env = { ...storage.env, LOG_DIR: "off", IDLE_POLL_SECONDS: "1" };
    const before = await startService(env, { entry: join(old, "apps/api/dist/index.mjs"), keepOutput: false });
    const urls = [before.url];
    // That release takes a key that is absent for null, which only a repair mends.
    const whole = (step) => ({ ...step, label: "given", metadata: "given", person: "given" });
    const sender = startSender(urls, 32, whole);
    await sender.progress(1000);
    const after = await startService(env, { keepOutput: false });
    urls.push(after.url);
    await sender.progress(3000);
    const { lost, actual, expected } = await sender.audit({ sql: query, instances: [after] });
    expect(lost).toEqual([]);
    expect(actual).toEqual(expected);
    expect([200, 503]).toEqual(expect.arrayContaining([...sender.answers.keys()]));

    // It knows nothing of the new columns and kinds, so this release goes over what it stores.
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
});

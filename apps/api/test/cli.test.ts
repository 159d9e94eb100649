import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { SAMPLES } from "../src/cli/samples/events.ts";
import { createProgress } from "../src/cli/support/progress.ts";
import { startApp } from "./support/app.ts";
import { newKeyPair, SESSION_ENV, startClerk } from "./support/clerk.ts";
import { BASE_ENV } from "./support/client.ts";
import { userCreated, userData } from "./support/events.ts";
import { standIn } from "./support/loopback.ts";
import { CLI, cli, runToEnd } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

function saved(content) {
  const path = join(scratchFolder(), "file");
  writeFileSync(path, content);
  return path;
}

it("fills an empty development database with a sample company, and no other", async () => {
  const [app, live] = [await startApp(anyStorage), await standIn(() => [200, { environment: "production" }])];
  onTestFinished(() => app.stop().finally(live.close));
  await cli(app, "send", "user.created");
  expect((await cli(app, "demo")).code).toBe(0);
  expect((await app.admin("/v1/status")).body.totals).toMatchObject({ users: 6, organizations: 2, memberships: 7 });
  const misdated = await app.sql(`
    select m.id from rosterd.memberships m join rosterd.users u using (identity_provider_user_id)
    join rosterd.organizations o on o.id = m.organization_id join rosterd.users founder on founder.identity_provider_user_id = o.created_by
    where m.created_at not between greatest(u.created_at, o.created_at) and now() or o.created_at < founder.created_at`);
  expect(misdated).toEqual([]);
  expect(new Set((await app.all("/v1/deliveries")).map(({ status }) => status))).toEqual(new Set(["applied"]));
  expect(await app.all("/v1/organizations/org_demo_company/memberships")).toHaveLength(5);
  expect((await app.dump()).match(/@(?!example\.com)\w+/g)).toBeNull();
  expect(await cli(app, "demo")).toMatchObject({ code: 1, stderr: expect.stringContaining("has users already") });
  expect(await cli(live, "demo")).toMatchObject({ code: 1, stderr: expect.stringContaining("production") });
});

describe("the command line", () => {
  let app;
  let clerk;
  beforeAll(async () => {
    clerk = await startClerk();
    app = await startApp(anyStorage, { ...clerk.env, ...SESSION_ENV });
  });
  afterAll(async () => {
    await app.stop();
    clerk.close();
  });
  const json = async (...args) => {
    const { code, stdout } = await cli(app, ...args, "--json");
    return { code, ...JSON.parse(stdout) };
  };

  it("backfills, and reconciles with exit code 2 on drift", async () => {
    clerk.add("users", userData("user_1"));
    expect(await cli(app, "backfill")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("1 added"),
      stderr: expect.stringMatching(/^queued, 0 read\n/),
    });
    clerk.add("users", userData("user_2"));
    expect(await cli(app, "reconcile")).toMatchObject({ code: 2, stdout: expect.stringMatching(/1 missing +user_2/) });
    expect(await json("reconcile", "--repair")).toMatchObject({ code: 0, counts: { missing: 1 } });
    expect((await cli(app, "reconcile")).code).toBe(0);
    clerk.users.clear();
    expect(await cli(app, "reconcile", "--repair")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("nothing changed"),
    });
    expect(await json("status")).toMatchObject({ code: 0, totals: { users: 2 }, lastDeliveryAt: null });
  });

  it("sends samples, and explains a stale one", async () => {
    for (const type of ["user.created", "user.updated", "organizationMembership.created", "user.deleted"]) {
      expect(await json("send", type)).toMatchObject({ code: 0, eventType: type, status: "applied" });
    }
    expect((await cli(app, "send", "user.created")).stdout).toMatch(/stale.*--id/s);
    expect(await json("send", "user.created", "--id", "user_other")).toMatchObject({
      status: "applied",
      subjectId: "user_other",
    });
    for (const [type, sample] of Object.entries(SAMPLES))
      expect((await app.feed({ type, data: sample() })).error).toBeNull();
  });

  it("sends a saved payload, lists it as text, and replays it", async () => {
    const file = saved(Buffer.from(`\uFEFF${JSON.stringify(userCreated("user_\u001b[2J"), null, 2)}`, "utf16le"));
    const { deliveryId } = await json("send", "--file", file);
    const { stdout } = await cli(app, "deliveries", "--type", "user.created", "--limit", "1");
    expect(stdout).toMatch(/user_ \[2J +applied.*--cursor/s);
    expect(await json("deliveries", deliveryId)).toMatchObject({ payload: { type: "user.created" } });
    expect(await json("replay", deliveryId)).toMatchObject({ code: 0, status: "applied" });
    expect(await json("replay", "--status", "failed")).toMatchObject({ code: 0, replayed: 0 });
  });

  it("imports, with exit code 2 for bad rows", async () => {
    expect(await json("import", saved("id\nuser_csv\n"))).toMatchObject({ code: 0, imported: 1 });
    expect(await cli(app, "import", saved("id\nwrong\n"))).toMatchObject({
      code: 2,
      stdout: expect.stringContaining("Line 2:"),
    });
  });

  it.each([
    [["send"], "Give either"],
    [["send", "constructor"], "no sample"],
    [["send", "--file", "missing.json"], "no such file"],
    [["import", "."], "a folder"],
    [["replay"], "Give either"],
    [["replay", "unknown"], "not found"],
    [["deliveries", "--limit", "0"], "limit"],
    [["reconcile", "--force"], "--repair"],
  ])("fails %j with one plain line", async (args, words) => {
    const { code, stderr } = await cli(app, ...args);
    expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(words)]]);
  });

  it("says so when the service is away or the token is wrong", async () => {
    const closed = await standIn();
    closed.close();
    const away = await cli(closed, "status", "--json");
    expect([away.code, JSON.parse(away.stdout).error]).toEqual([1, expect.stringContaining("Cannot reach")]);
    const refused = await runToEnd([CLI, "status", "--url", app.url], { ...BASE_ENV, ADMIN_API_TOKEN: "x".repeat(32) });
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("refused the admin token")]);
  });

  it("has help and --json for every command", async () => {
    const commands = [...(await runToEnd([CLI, "--help"])).stdout.matchAll(/^ {2}([\w-]+) \[options\]/gm)].map(
      ([, name]) => name,
    );
    expect(commands).toHaveLength(21);
    for (const name of commands)
      expect(await runToEnd([CLI, name, "--help"])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining("--json"),
      });
  });

  it("has a doctor that finds a wrong secret, a wrong clock and wrong keys", async () => {
    const failing = async (service) =>
      (await service.admin("/v1/doctor")).body.checks.flatMap((check) => (check.status === "fail" ? check.name : []));
    expect((await cli(app, "doctor")).code).toBe(0);
    await app.deliver("{}", { secret: `whsec_${btoa("another secret altogether")}` });
    expect(await cli(app, "doctor")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("CLERK_WEBHOOK_SIGNING_SECRET"),
    });
    clerk.intercept = ({ pathname }) =>
      pathname.endsWith("count") ? [200, {}, { date: new Date(Date.now() + 600_000).toUTCString() }] : undefined;
    expect(await failing(app)).toEqual(["clock", "signatures"]);
    clerk.intercept = undefined;
    for (const wrong of [
      { CLERK_SECRET_KEY: "sk_test_wrong" },
      { CLERK_JWT_KEY: newKeyPair().publicKey.export({ type: "spki", format: "pem" }) },
    ]) {
      const other = await startApp(anyStorage, { ...clerk.env, ...wrong });
      expect(await failing(other)).toEqual(["clerk keys"]);
      await other.stop();
    }
  });
});

it.each([
  [true, "\r\u001b[K[######------------------] 25% working"],
  [false, "25% working\n"],
])("shows progress with isTTY %s", (isTTY, expected) => {
  const written = [];
  createProgress({ isTTY, write: (text) => written.push(text) }).show("working", 0.25);
  expect(written).toEqual([expected]);
});

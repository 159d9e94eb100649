import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { startApp } from "../support/app.ts";
import { startClerk } from "../support/clerk.ts";
import { BASE_ENV } from "../support/client.ts";
import { freshId, userCreated, userDeleted } from "../support/events.ts";
import { exerciseEverything } from "../support/everything.ts";
import { userLink, userTableSql } from "../support/linked-table.ts";
import { CLI, ROOT, runToEnd, SERVER } from "../support/service.ts";
import { POSTGRES_URL, postgresStorage, scratchFolder, sql } from "../support/storage.ts";

const [GRANTS, READ_ONLY] = [
  ...readFileSync(join(ROOT, "docs/database.md"), "utf8").matchAll(/```sql\n(.*?)```/gs),
].map(([, block]) => block);

describe.skipIf(!POSTGRES_URL)("a role with few rights", () => {
  let storage;
  let app;
  let roles;
  const urlOf = (role) => Object.assign(new URL(storage.url), { username: roles[role], password: "change-me" }).href;
  // Roles belong to the whole server, so each test has its own in place of the docs' names.
  const as = (role, text) =>
    sql(
      urlOf(role),
      text.replace(/\b(rosterd_service|app)\b/g, (name) => roles[name]),
    );
  const rosterd = (role, ...args) => runToEnd([CLI, ...args], { DATABASE_URL: urlOf(role) });
  const serve = (env?, extend?) =>
    startApp(() => ({ env: { DATABASE_URL: urlOf("rosterd_service") }, drop() {} }), env, extend);
  const rights = async () => (await app.admin("/v1/doctor")).body.checks.find(({ name }) => name === "rights");

  beforeEach(async () => {
    storage = await postgresStorage();
    roles = Object.fromEntries(["owner", "rosterd_service", "app"].map((name) => [name, freshId(name)]));
    const database = new URL(storage.url).pathname.slice(1);
    await sql(
      storage.url,
      `create role ${roles.owner} login createrole password 'change-me'; create role ${roles.app} login password 'change-me';
       revoke temporary on database ${database} from public; grant create on database ${database} to ${roles.owner};
       alter default privileges for role ${roles.owner} revoke execute on functions from public`,
    );
  });
  afterEach(async () => {
    await app?.stop();
    await storage.drop();
    await sql(POSTGRES_URL, `drop role if exists ${Object.values(roles)}`);
  });

  async function setUp() {
    expect((await rosterd("owner", "migrate")).code).toBe(0);
    await as("owner", GRANTS);
  }

  it("writes a linked table on the docs' grants, although PUBLIC may run no function", async () => {
    await setUp();
    await sql(
      storage.url,
      `${userTableSql()}; grant select, insert, update, delete on "User" to ${roles.rosterd_service}`,
    );
    const file = join(scratchFolder(), "link.json");
    writeFileSync(file, JSON.stringify(userLink()));
    expect(await rosterd("rosterd_service", "link", "--file", file, "--apply")).toMatchObject({ code: 0 });
    app = await serve();
    await app.feed(userCreated("user_kept"), userCreated("user_gone"), userDeleted("user_gone"));
    expect(await sql(storage.url, 'select "clerkId" from "User"')).toEqual([{ clerkId: "user_kept" }]);
  });

  it("serves, with a new subscription, on the docs' grants, and the docs' reader sees no private metadata", async () => {
    await setUp();
    const [clerk, heard] = [await startClerk(), []];
    app = await serve(clerk.env, ({ subscribe }) =>
      subscribe({ name: "brand-new", on: "user.registered", handle: async ({ subjectId }) => heard.push(subjectId) }),
    );
    await exerciseEverything(app, clerk, heard);
    clerk.close();

    await as("owner", READ_ONLY);
    const { privateMetadata: _, identities: _apart, ...user } = (await app.admin("/v1/users/user_1")).body;
    const columns = Object.keys(user).map((field) => field.replace(/[A-Z]/g, "_$&"));
    expect(await as("app", `select ${columns} from rosterd.users where deleted_at is null`)).toHaveLength(79);
    const members =
      "select m.role, o.name from rosterd.memberships m join rosterd.organizations o on o.id = organization_id";
    expect(await as("app", `${members} where m.deleted_at is null`)).toHaveLength(40);
    expect(
      await as("app", "select permission from rosterd.member_permissions union select plan from rosterd.entitlements"),
    ).toEqual([]);
    for (const text of [
      "select secret from rosterd.endpoints",
      ...["users", "organizations", "memberships", "invitations"].map(
        (table) => `select private_metadata from rosterd.${table}`,
      ),
      "select payload from rosterd.deliveries",
      "update rosterd.users set banned = false",
    ]) {
      await expect(as("app", text)).rejects.toThrow("permission denied");
    }
  });

  it("says in one sentence that migrations are pending, and serves once the printed SQL has been applied", async () => {
    const printed = await rosterd("owner", "migrate", "--print");
    expect(await as("owner", "select from pg_namespace where nspname like 'rosterd%'")).toEqual([]);
    await as("owner", printed.stdout);
    await as("owner", GRANTS);
    expect((await rosterd("rosterd_service", "migrate", "--print")).stdout).toBe("-- The database is up to date.\n");

    await as(
      "owner",
      `drop table rosterd.endpoint_messages, rosterd.endpoints;
       delete from rosterd.migrations where id = 'endpoints/001-create'`,
    );
    const refused = await runToEnd([SERVER], { ...BASE_ENV, DATABASE_URL: urlOf("rosterd_service") });
    expect([refused.code, refused.lines().map(({ msg }) => msg)]).toEqual([
      1,
      ["env.validated", expect.stringMatching(/^Migrations are pending, [^.]*"rosterd migrate" as the owner\.$/)],
    ]);
    const plan = JSON.parse((await rosterd("rosterd_service", "migrate", "--print", "--json")).stdout);
    expect(plan.pending).toEqual(["endpoints/001-create"]);
    await as("owner", plan.sql);
    app = await serve();
    expect((await app.feed(userCreated("user_1"))).status).toBe("applied");
  });

  it("deletes a user by itself once a revoked right is back, and the doctor names the right meanwhile", async () => {
    await setUp();
    app = await serve({ IDLE_POLL_SECONDS: "0" });
    await app.feed(userCreated("user_1"));
    await as("owner", "revoke update on rosterd.users from rosterd_service");
    const { id, ...failed } = await app.feed(userDeleted("user_1"));
    expect(failed).toMatchObject({
      status: "failed",
      attempts: 1,
      error: expect.stringContaining("permission denied"),
    });
    expect(await rights()).toMatchObject({
      status: "fail",
      detail: "The database role lacks rights: no update on rosterd.users.",
    });

    await as("owner", "grant update on rosterd.users to rosterd_service");
    await expect.poll(async () => (await app.admin("/v1/users/user_1")).status, { interval: 250 }).toBe(404);
    expect((await app.admin(`/v1/deliveries/${id}`)).body).toMatchObject({
      status: "applied",
      attempts: 2,
      nextAttemptAt: null,
    });
  });

  it("has a doctor that sees row-level security", async () => {
    await setUp();
    app = await serve();
    const all = "delete, insert, select, update on rosterd.deliveries";
    for (const [change, limited] of [
      ["alter table rosterd.deliveries enable row level security", all],
      ["create policy theirs on rosterd.deliveries to app using (true)", all],
      ["create policy few on rosterd.deliveries using (type <> 'x')", all],
      ["create policy reads on rosterd.deliveries for select using (true)", all.replace(" select,", "")],
      ["create policy ours on rosterd.deliveries to rosterd_service using (true)", undefined],
      [
        "create policy narrow on rosterd.deliveries as restrictive for insert with check (type <> 'x')",
        "insert on rosterd.deliveries",
      ],
    ]) {
      await as("owner", change);
      expect((await rights()).detail).toBe(
        limited
          ? `The database role lacks rights: row-level security limits ${limited}.`
          : "The database role can read and write each of Rosterd's tables.",
      );
    }
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { migrate, openDatabase } from "@rosterd/database";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { OWN_SCHEMA } from "../src/app/schema.ts";
import { startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { connectDataApi } from "./support/data-api.ts";
import { event, freshId, joined, left, organizationDeleted, userDeleted, userUpdated } from "./support/events.ts";
import { planData, roleData, sessionData, subscribed } from "./support/other-kinds.ts";
import { HAS_POOLER, pooledStorage } from "./support/pooler.ts";
import { CLI, ROOT, runToEnd } from "./support/service.ts";
import { migratedPostgresStorage, POSTGRES_URL, sql } from "./support/storage.ts";

const GUIDE = readFileSync(join(ROOT, "docs/row-level-security.md"), "utf8");
const blocksOf = (language) =>
  [...GUIDE.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, block]) => block);

const READ = "org:documents:read";
const EVERYTHING = `
  select rosterd.clerk_user_id() as user, rosterd.active_organization_id() as active, rosterd.organization_ids() as all,
         rosterd.organization_ids('${READ}') as readable, rosterd.has_role($1, 'org:admin') as admin,
         rosterd.has_permission($1, '${READ}') as reads, rosterd.has_plan('team', $1) as team, rosterd.has_feature('export') as exports`;
const NOTHING = {
  user: null,
  active: null,
  all: [],
  readable: [],
  admin: false,
  reads: false,
  team: false,
  exports: false,
};
const ADA = { v: 2, sub: "user_ada", sid: "sess_1", o: { id: "org_acme", rol: "admin" } };

for (const [where, createStorage, isAvailable] of [
  ["on PostgreSQL", migratedPostgresStorage, POSTGRES_URL],
  ["behind a transaction pooler", pooledStorage, HAS_POOLER],
]) {
  describe.skipIf(!isAvailable)(`row-level security, ${where}`, () => {
    // Roles belong to the whole server, so this one stands in for "authenticated".
    const role = freshId("authenticated");
    const inGuide = (text) => text.replaceAll("authenticated", role);
    const rosterd = (...args) => runToEnd([CLI, ...args], app.storage.env);
    const answers = async (claims, organization = "org_acme") =>
      (await api.query(claims, EVERYTHING, [organization]))[0];
    const idsIn = async (claims, table) =>
      (await api.query(claims, `select id::int from ${table} order by id`)).map(({ id }) => id);
    let app;
    let api;
    let clerk;

    beforeAll(async () => {
      clerk = await startClerk();
      clerk.lists["billing/plans"].push(planData("team", ["documents", "reports"]), planData("pro", ["export"]));
      app = await startApp(createStorage, clerk.env);
      await app.sql(`create role ${role}`);
      api = await connectDataApi(app.storage.env.DATABASE_URL, role);
      await app.feed(
        event("role.created", roleData("org:admin", [READ])),
        joined("m_1", "org_acme", "user_ada", { role: "org:admin", permissions: [READ] }),
        joined("m_2", "org_side", "user_ada"),
        subscribed("org_acme", "team"),
        subscribed("user_ada", "pro"),
      );
    });
    afterAll(async () => {
      await api.close();
      await app.stop().finally(clerk.close);
      await sql(POSTGRES_URL, `drop role ${role}`);
    });

    it("lets a role call the functions only after the guide's command, and never read a table", async () => {
      await app.sql(`grant usage on schema rosterd to ${role}`);
      await expect(api.query(ADA, "select rosterd.clerk_user_id()")).rejects.toThrow("permission denied for function");
      await app.sql(`revoke usage on schema rosterd from ${role}`);

      expect(await rosterd(...inGuide(blocksOf("sh")[0]).trim().split(" ").slice(1))).toMatchObject({ code: 0 });
      expect(await answers(ADA)).toEqual({
        user: "user_ada",
        active: "org_acme",
        all: ["org_acme", "org_side"],
        readable: ["org_acme"],
        admin: true,
        reads: true,
        team: true,
        exports: true,
      });
      for (const source of ["users", "member_permissions", "entitlements", "caller_memberships()"])
        await expect(api.query(ADA, `select from rosterd.${source}`)).rejects.toThrow("permission denied");
    });

    it("enforces the guide's policies", async () => {
      const blocks = blocksOf("sql").map(inGuide);
      for (const block of blocks.slice(0, -1)) await app.sql(block);
      await app.sql(`
        insert into documents values (1, 'org_acme', 'Ours'), (2, 'org_side', 'No permission'), (3, 'org_other', 'Theirs');
        insert into notes values (1, 'user_ada'), (2, 'user_bob');
        insert into app_users values (1, 'user_ada'), (2, 'user_bob');
        insert into orders values (1, 1), (2, 2);
        insert into reports values (1, 'org_acme'), (2, 'org_side')`);
      for (const table of ["documents", "notes", "app_users", "orders", "reports"])
        expect([table, await idsIn(ADA, table), await idsIn(undefined, table)]).toEqual([table, [1], []]);
      expect(await idsIn({ ...ADA, o: { id: "org_side" } }, "reports")).toEqual([]);
      expect((await api.client.query(blocks.at(-1))).at(-2).rows).toEqual([{ title: "Ours" }]);

      await api.query(ADA, "insert into documents values (4, 'org_acme')");
      for (const insert of ["documents values (5, 'org_side')", "notes values (3, 'user_bob')"])
        await expect(api.query(ADA, `insert into ${insert}`)).rejects.toThrow("row-level security");
    });

    it.for([undefined, "", "not json", "[]", {}, { sub: 7 }, { o: ADA.o }, { ...ADA, sts: "pending" }])(
      "gives nothing for the claims %j",
      async (claims) => expect(await answers(claims)).toEqual(NOTHING),
    );

    it.for([
      ["is banned", (user) => userUpdated(user, { banned: true })],
      ["is deprovisioned", (user) => userUpdated(user, { deprovisioned: true })],
      ["is deleted", userDeleted],
      ["has signed out", (user) => event("session.ended", sessionData(`sess_${user}`, user))],
    ])("gives nothing once the user %s", async ([, ending]) => {
      const sub = freshId("user");
      const claims = { ...ADA, sub, sid: `sess_${sub}` };
      await app.feed(joined(freshId("m"), "org_acme", sub, { role: "org:admin" }), subscribed(sub, "pro"));
      expect(await answers(claims)).toMatchObject({ user: sub, admin: true, exports: true });
      await app.feed(ending(sub));
      expect(await answers(claims)).toEqual(NOTHING);
    });

    it.for([
      [1, (id) => ({ org_id: id, org_role: "org:admin", org_permissions: ["org:other:read"] })],
      [2, (id) => ({ v: 2, fea: "o:other", o: { id, rol: "admin", per: "read", fpm: "1" } })],
    ])("takes the word of a version %i token only until the mirror knows better", async ([, claimsOf]) => {
      const [sub, id, membership] = [freshId("user"), freshId("org"), freshId("m")];
      const claims = { sub, ...claimsOf(id) };
      const member = { ...NOTHING, user: sub, active: id, all: [id] };
      expect(await answers(claims, id)).toEqual({ ...member, readable: [id], admin: true, reads: true });
      expect(await api.query(claims, "select rosterd.organization_ids('org:other:read') as ids")).toEqual([
        { ids: [] },
      ]);

      await app.feed(subscribed(id, "pro"));
      expect(await answers(claims, id)).toEqual({ ...member, admin: true });
      await app.feed(joined(membership, id, sub));
      expect(await answers(claims, id)).toEqual(member);
      await app.feed(left(membership, id, sub));
      expect(await answers(claims, id)).toEqual({ ...NOTHING, user: sub });
      await app.feed(organizationDeleted(id));
      expect(await answers({ ...claims, sub: "user_new" }, id)).toEqual({ ...NOTHING, user: "user_new" });
    });

    it("answers false, and never null, for a null argument", async () => {
      const calls = [
        "role(null, 'admin')",
        "role('org_acme', null)",
        "permission(null, null)",
        "plan(null)",
        "plan('pro', null)",
      ];
      const text = `select array[${calls.map((call) => `rosterd.has_${call}`)}] as answers, rosterd.organization_ids(null) as ids`;
      expect(await api.query(ADA, text)).toEqual([{ answers: calls.map(() => false), ids: [] }]);
    });

    it("keeps the grant and the policies when an upgrade replaces every definition", async () => {
      const database = await openDatabase({ url: app.storage.url, poolSize: 1 });
      const definitions = OWN_SCHEMA.definitions.map(({ id, sql }) => ({ id, sql: `${sql}\n-- Changed.` }));
      const applied = await migrate(database, { ...OWN_SCHEMA, definitions }).finally(database.close);
      expect(applied).toContain("access/policy-functions");
      expect(await idsIn(ADA, "documents")).toEqual([1, 4]);
    });

    it("has the doctor warn while the role can read a view", async () => {
      const check = async () =>
        (await app.admin("/v1/doctor")).body.checks.find(({ name }) => name === "row-level security");
      expect(await check()).toBeUndefined();
      await app.sql(`grant select (role) on rosterd.member_permissions to ${role}`);
      expect(await check()).toMatchObject({
        status: "warn",
        detail: expect.stringMatching(`^The role ${role} can read rosterd.member_permissions\\. .*owner's rights`),
      });
    });

    if (createStorage === pooledStorage) return;

    it("prints the grants with no database, and refuses a role that does not exist", async () => {
      const [printed, unknown] = await Promise.all([
        runToEnd([CLI, "rls", "--role", 'odd"name', "--print"], {}),
        rosterd("rls", "--role", "nobody_at_all"),
      ]);
      expect(printed.stdout).toMatch(/^grant usage on schema rosterd to "odd""name";\ngrant execute on function/);
      expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining("has no role nobody_at_all") });
    });

    it("gives every function a fixed search_path, and lets nobody run one with the owner's rights by default", async () => {
      const functions = await app.sql(`
        select proname as name, coalesce(proconfig::text like '%search_path=%', false) as "hasPath",
               prosecdef and prorettype <> 'trigger'::regtype and has_function_privilege('public', oid, 'execute') as "isOpen"
        from pg_proc where pronamespace in ('rosterd'::regnamespace, 'rosterd_jobs'::regnamespace)`);
      expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(["note_delivery_left", "create_queue"]));
      expect(functions.filter(({ hasPath, isOpen }) => !hasPath || isOpen)).toEqual([]);
    });
  });
}

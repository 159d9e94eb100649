import { afterAll, beforeAll, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { T0 } from "./support/events.ts";
import { restored } from "./support/releases.ts";
import { anyStorage } from "./support/storage.ts";

// These statements write what release 0.2.0 writes, before the upgrade or while it still runs beside this release.
const versionAt = (seconds) => `${`${String(T0 + seconds * 1000).padStart(15, "0")}:`.repeat(2)}msg`;
const described = (seconds) =>
  `to_timestamp(${T0 / 1000}), to_timestamp(${T0 / 1000 + seconds}), '${versionAt(seconds)}', '{"version": "${versionAt(seconds)}"}'`;
const COLUMNS = "created_at, updated_at, version, provenance";

const role = (seconds, id, key, permissions) => `
  insert into rosterd.keys_seen values ('${key}', '${id}') on conflict do nothing;
  insert into rosterd.roles (id, key, permissions, ${COLUMNS}) values ('${id}', '${key}', '{${permissions}}', ${described(seconds)})
  on conflict (id) do update set (key, permissions, ${COLUMNS}) = ('${key}', '{${permissions}}', ${described(seconds)});`;
const deleteRole = (id) => `
  update rosterd.roles set (key, permissions, ${COLUMNS}, deleted_at) = (null, '{}', null, null, null, null, to_timestamp(${T0 / 1000 + 60}))
  where id = '${id}';`;
const member = (seconds, id, key, permissions) => `
  insert into rosterd.memberships (id, organization_id, identity_provider_user_id, role, permissions, ${COLUMNS})
  values ('${id}', 'org_1', '${id}', '${key}', '{${permissions}}', ${described(seconds)});`;

const [READ, WRITE, DELETE] = ["org:x:read", "org:x:write", "org:x:delete"];
const stories = (tag) => {
  const [id, key] = [(name) => `${name}_${tag}`, (name) => `org:${name}_${tag}`];
  return [
    member(1, id("edited"), key("editor"), [READ]),
    role(2, id("E"), key("editor"), [READ, WRITE]),

    role(0, id("A"), key("admin"), [READ, WRITE]),
    role(0, id("B"), key("owner"), [READ, DELETE]),
    member(1, id("swapped"), key("admin"), [READ, WRITE]),
    role(2, id("A"), key("manager"), [READ, WRITE]),
    role(3, id("B"), key("admin"), [READ, DELETE]),

    member(1, id("orphaned"), key("gone"), [READ, WRITE]),
    role(2, id("G"), key("gone"), [READ]),
    deleteRole(id("G")),

    member(1, id("confirmed"), key("editor"), [READ]),
    `insert into rosterd.memberships_confirmed select '${id("confirmed")}', '${versionAt(9)}';`,
  ].join("");
};

let app;
beforeAll(async () => {
  const teamView = `create view public.team_rights as select p.*, e.plan from rosterd.member_permissions p left join rosterd.entitlements e using (organization_id)`;
  app = await startApp(() => restored(anyStorage, "0.2.0", (sql) => sql(`${stories("before")}; ${teamView}`)));
});
afterAll(() => app.stop());

async function standings(tag) {
  const rows = await app.sql(
    "select membership_id, role, permissions from rosterd.member_standings where membership_id like $1 and not is_superseded",
    [`%_${tag}`],
  );
  return Object.fromEntries(rows.map((row) => [row.membership_id.split("_")[0], [row.role, row.permissions]]));
}

it("judges what release 0.2.0 left, with the smaller rights where it kept no history", async () => {
  expect(await standings("before")).toEqual({
    edited: ["org:editor_before", [READ, WRITE]],
    confirmed: ["org:editor_before", [READ]],
    swapped: [null, [READ]],
    orphaned: ["org:gone_before", []],
  });
});

it("judges what release 0.2.0 writes after the upgrade", async () => {
  await app.sql(stories("after"));
  expect(await standings("after")).toEqual({
    edited: ["org:editor_after", [READ, WRITE]],
    confirmed: ["org:editor_after", [READ]],
    swapped: ["org:manager_after", [READ, WRITE]],
    orphaned: ["org:gone_after", [READ]],
  });
});

it("keeps a team's view that stands on the public views", async () => {
  expect(await app.sql("select permission from public.team_rights where membership_id = 'swapped_before'")).toEqual([
    { permission: READ },
  ]);
});

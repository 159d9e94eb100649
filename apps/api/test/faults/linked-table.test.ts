import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { runLink } from "../support/link-command.ts";
import { userLink, userTableSql } from "../support/linked-table.ts";
import { pooledStorage } from "../support/pooler.ts";
import { killAll } from "../support/service.ts";
import { postgresStorage } from "../support/storage.ts";
import { SEED, SHORT, startFleet, startSender } from "./harness.ts";

let cluster;
beforeAll(async () => {
  cluster = await startCluster();
});
afterEach(killAll);
afterAll(() => cluster.destroy());

const TEAMS = {
  table: "public.teams",
  kind: "organizations",
  key: "id",
  columns: { name: "name" },
  onDelete: "delete",
};

it.each([
  ["directly", postgresStorage],
  ["behind a pooler", pooledStorage],
])(
  "tables that are linked under load equal the mirror after shuffling, kills and a crash, %s",
  async (_how, createStorage) => {
    const fleet = await startFleet(cluster, 2, { createStorage });
    // The model's users share their addresses for good, which no unique column could hold.
    await fleet.sql(`${userTableSql()}; alter table "User" drop constraint "User_email_key";
      create table teams (id text primary key, name text)`);
    const sender = startSender(fleet.urls);
    await sender.progress(300);
    for (const link of [userLink(), TEAMS])
      expect(await runLink(fleet.storage, link, "--apply", "--delete-orphans")).toMatchObject({ code: 0 });
    for (let round = 0; round < (SHORT ? 1 : 4); round++) {
      for (const instance of [0, 1]) {
        await sender.progress(50 + ((SEED * 37 + round * 101) % 200));
        await fleet.restart(instance, "SIGKILL");
      }
      await sender.progress(400);
      cluster.stop("immediate");
      cluster.start();
    }
    await sender.progress(300);
    const { lost, actual, expected } = await sender.audit(fleet);
    expect([lost, actual]).toEqual([[], expected]);
    expect([200, 503, "unreachable"]).toEqual(expect.arrayContaining([...sender.answers.keys()]));

    await expect.poll(() => fleet.sql("select * from rosterd.link_problems"), { timeout: 60_000 }).toEqual([]);
    const users = await fleet.sql(`
    select identity_provider_user_id as id, coalesce(email, identity_provider_user_id || '@users.invalid') as email,
      nullif(concat_ws(' ', first_name, last_name), '') as name
    from rosterd.users where deleted_at is null order by 1`);
    expect(users.length).toBeGreaterThan(10);
    expect(await fleet.sql('select "clerkId" as id, email, name from "User" order by 1')).toEqual(users);
    expect(await fleet.sql("select id, name from teams order by 1")).toEqual(
      await fleet.sql("select id, name from rosterd.organizations where deleted_at is null order by 1"),
    );
    killAll();
    await fleet.storage.drop();
  },
);

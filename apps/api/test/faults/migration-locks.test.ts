import pg from "pg";
import { expect, it } from "vitest";
import { startApp } from "../support/app.ts";
import { from010 } from "../support/releases.ts";
import { postgresStorage, sql } from "../support/storage.ts";

it("gives way to writers while a long transaction keeps a migration from its table", async () => {
  const storage = await from010(postgresStorage, []);
  const reader = new pg.Client(storage.url);
  await reader.connect();
  await reader.query("begin; select from rosterd.users");
  const starting = startApp(async () => storage);
  await expect
    .poll(() => sql(storage.url, "select from pg_locks where not granted and relation = 'rosterd.users'::regclass"))
    .toHaveLength(1);
  // This waits behind the migration, and so would never end if that did not let go.
  await sql(storage.url, "insert into rosterd.users (id, identity_provider_user_id) values ('usr_1', 'user_1')");
  await reader.end();
  const app = await starting;
  expect(await app.sql("select deprovisioned from rosterd.users")).toEqual([{ deprovisioned: false }]);
  await app.stop();
});

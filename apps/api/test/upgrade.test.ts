import { readdirSync } from "node:fs";
import pg from "pg";
import { Webhook } from "svix";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { onBothDatabases, startApp } from "./support/app.ts";
import { breakingChanges } from "./support/breaking-changes.ts";
import { startClerk } from "./support/clerk.ts";
import { organizationData, userCreated } from "./support/events.ts";
import { standIn } from "./support/loopback.ts";
import { from010, RELEASES, recorded, restored } from "./support/releases.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";
import { finished } from "./support/sync.ts";

for (const version of readdirSync(RELEASES)) {
  onBothDatabases(`a database from release ${version}`, (createStorage) => {
    const expected = JSON.parse(recorded(version, "expected.json"));
    let app;
    let clerk;
    const upgraded = Promise.withResolvers();

    beforeAll(async () => {
      clerk = await startClerk();
      clerk.add("organizations", organizationData("org_after_upgrade"));
      clerk.intercept = ({ pathname }) => (pathname === "/v1/instance" ? undefined : upgraded.promise);
      // Retention is off, since the recorded deliveries and changes only get older.
      app = await startApp(
        () => restored(createStorage, version),
        { ...clerk.env, DELIVERY_RETENTION_DAYS: "0", CHANGE_RETENTION_DAYS: "0", IDLE_POLL_SECONDS: "1" },
        ({ database }) =>
          // The retry is held back until its delivery has been read as it was.
          database.query(`update rosterd.deliveries set next_attempt_at = greatest(next_attempt_at, now()) + interval '1 hour'
                          where next_attempt_at is not null`),
      );
    });
    afterAll(async () => {
      await app.stop();
      clerk.close();
    });

    it("reads the same through the API and in the public tables", async () => {
      // Release 0.1.0 ignored a session's event.
      const reads = JSON.stringify(expected.reads).replace(
        /("type":"session.created"[^{}]*"status":)"ignored"/g,
        '$1"applied"',
      );
      await expect.poll(() => app.all("/v1/deliveries?status=ignored&type=session.created")).toEqual([]);
      for (const [path, body] of Object.entries(JSON.parse(reads)))
        expect((await app.admin(path)).body).toMatchObject(body);
      for (const [table, rows] of Object.entries(expected.tables)) {
        const found = await app.sql(
          `select to_jsonb(t) as row from rosterd.${table} t, set_config('timezone', 'UTC', true)`,
        );
        expect(found).toHaveLength(rows.length);
        for (const row of rows) expect(found).toContainEqual({ row: expect.objectContaining(row) });
      }
    });

    it.skipIf(!expected.endpoint)("sends a paused endpoint what it had yet to get, under its old secret", async () => {
      const receiver = await standIn();
      const path = `/v1/endpoints/${expected.endpoint.id}`;
      await app.admin(path, { method: "PATCH", json: { url: receiver.url } });
      await app.admin(`${path}/resume`, { method: "POST" });
      const ids = expected.reads["/v1/changes?limit=1000"].items.map(({ id }) => id);
      await expect.poll(() => receiver.requests.map(({ headers }) => headers["webhook-id"]).sort()).toEqual(ids.sort());
      for (const { body, headers } of receiver.requests) new Webhook(expected.endpoint.secret).verify(body, headers);
      await app.admin(path, { method: "DELETE" });
      receiver.close();
    });

    it("keeps its versions and its tombstones, and retries its failed delivery", async () => {
      for (const id of ["user_live", "user_gone"]) expect((await app.feed(userCreated(id))).status).toBe("stale");
      await app.sql("update rosterd.deliveries set next_attempt_at = next_attempt_at - interval '1 hour 10 s'");
      await expect.poll(async () => (await app.admin("/v1/deliveries/msg_failed")).body.status).toBe("applied");
    });

    it("finishes the backfill that the upgrade interrupted", async () => {
      upgraded.resolve();
      const [{ id }] = await app.all("/v1/sync-runs");
      expect(await finished(app, id)).toMatchObject({ status: "succeeded", counts: { seen: 2, missing: 2 } });
    });

    it("has every promise of that release's OpenAPI document kept", async () => {
      expect(
        breakingChanges(JSON.parse(recorded(version, "openapi.json")), (await app.call("/openapi.json")).body),
      ).toEqual([]);
    });
  });
}

it.skipIf(!POSTGRES_URL)("gives way to writers while a long transaction keeps a migration from its table", async () => {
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

describe("the check for breaking changes", () => {
  const [version] = readdirSync(RELEASES);
  const user = (paths) => paths["/v1/users/{id}"].get.responses[200].content["application/json"].schema;
  const start = (paths) => paths["/v1/sync-runs"].post.requestBody.content["application/json"].schema;
  const parameters = (paths) => paths["/v1/users"].get.parameters;

  it.each([
    ["a removed route", (paths) => delete paths["/v1/me"], 1],
    ["a removed field", (paths) => delete user(paths).properties.email, 1],
    [
      "a field that may now be null",
      (paths) => Object.assign(user(paths).properties.id, { type: ["string", "null"] }),
      1,
    ],
    ["a newly required field", (paths) => start(paths).required.push("force"), 1],
    ["a mode no longer accepted", (paths) => start(paths).properties.mode.enum.pop(), 1],
    ["a removed parameter", (paths) => parameters(paths).pop(), 1],
    ["a lower limit", (paths) => parameters(paths).find(({ name }) => name === "limit").schema.maximum--, 1],
    ["a caller shut out", (paths) => paths["/v1/organizations/{id}"].get.security.pop(), 1],
    ["an added field", (paths) => Object.assign(user(paths).properties, { nickname: { type: "string" } }), 0],
    ["an added mode", (paths) => start(paths).properties.mode.enum.push("other"), 0],
  ])("judges %s", (_name, change, breaks) => {
    const [before, after] = [1, 2].map(() => JSON.parse(recorded(version, "openapi.json")));
    change(after.paths);
    expect(breakingChanges(before, after)).toHaveLength(breaks);
  });
});

import { readdirSync } from "node:fs";
import { Webhook } from "svix";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { breakingChanges } from "./support/breaking-changes.ts";
import { startClerk } from "./support/clerk.ts";
import { organizationData, userCreated } from "./support/events.ts";
import { standIn } from "./support/loopback.ts";
import { RELEASES, recorded, restored } from "./support/releases.ts";
import { finished } from "./support/sync.ts";

for (const version of readdirSync(RELEASES)) {
  onEitherDatabase(`a database from release ${version}`, (createStorage) => {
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

    it.skipIf(!expected.linkedRows)("follows its link, and heals the link's problem", async () => {
      const rows = () => app.sql(`select id, "clerkId", email, name from "User"`);
      expect(await rows()).toEqual(expect.arrayContaining(expected.linkedRows));
      expect(await app.all("/v1/links/problems")).toMatchObject([{ constraint: "picky" }]);
      await app.sql(`alter table "User" drop constraint picky`);
      await app.admin("/v1/links/problems/retry", { method: "POST" });
      await expect.poll(rows).toContainEqual(expect.objectContaining({ clerkId: "user_csv", name: "Imported" }));
      await app.feed(userCreated("user_after_upgrade"));
      expect(await rows()).toContainEqual(expect.objectContaining({ clerkId: "user_after_upgrade" }));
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

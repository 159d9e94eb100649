import { afterAll, beforeAll, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { freshId, userCreated } from "./support/events.ts";
import { anyStorage } from "./support/storage.ts";

let app;
let runJobs;
beforeAll(async () => {
  app = await startApp(anyStorage, {}, (application) => {
    ({ runJobs } = application);
  });
});
afterAll(() => app.stop());

const read = (cursor) => app.admin(`/v1/changes?cursor=${cursor}`);
const statusOf = async (cursor) => (await read(cursor)).status;
async function grow(changes) {
  for (let n = 0; n < changes; n++) await app.feed(userCreated(freshId("user")));
  return (await read("now")).body.nextCursor;
}

/** Only the rows come back. Nothing else tells Rosterd of the restore, as with a physical one. */
async function backUp() {
  await app.sql(`drop table if exists batches, feed;
    create table batches as table rosterd.change_batches; create table feed as table rosterd.change_feed`);
  return () =>
    app.sql(`delete from rosterd.change_batches; insert into rosterd.change_batches overriding system value table batches;
      delete from rosterd.change_feed; insert into rosterd.change_feed table feed`);
}

/** Release 0.2.0's cursor for the same position. */
const asOld = (cursor) =>
  Buffer.from(Buffer.from(cursor, "base64url").toString().split(":", 3).join(":")).toString("base64url");

it("answers 410 to a cursor from after the backup, however far the restored feed has grown", async () => {
  const before = await grow(2);
  const restore = await backUp();
  const after = await grow(2);
  await restore();
  for (const changes of [0, 2, 3]) {
    await grow(changes);
    expect(await read(after)).toMatchObject({ status: 410, text: expect.stringContaining("restore") });
  }
  expect((await read(before)).body.items).toHaveLength(5);
});

it("tells the two histories apart when retention has dropped the change at the cursor", async () => {
  const restore = await backUp();
  const lost = await grow(1);
  await restore();
  const kept = await grow(1);
  await app.sql(
    "update rosterd.change_batches set occurred_at = '2001-01-01'; update rosterd.schedules set done_until = 'epoch'",
  );
  await runJobs(20);
  expect(await app.sql("select from rosterd.change_batches")).toEqual([]);
  expect([await statusOf(lost), await statusOf(kept)]).toEqual([410, 200]);
});

it("takes the cursors that release 0.2.0 can have given out, before the upgrade or during it", async () => {
  const before = asOld(await grow(1));
  await app.sql("update rosterd.change_feed set head_at_upgrade = head");
  const beyond = asOld(await grow(1));
  expect([(await read(before)).body.items.length, await statusOf(beyond)]).toEqual([1, 410]);

  // An instance of that release gives a change its position.
  await app.feed(userCreated(freshId("user")));
  await app.sql(`update rosterd.change_feed set head = head + 1;
    update rosterd.change_batches set last_position = (select head from rosterd.change_feed) where last_position is null`);
  expect((await read(beyond)).body.items).toHaveLength(1);
});

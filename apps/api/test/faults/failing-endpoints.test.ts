import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { onEveryDatabase, startApp } from "../support/app.ts";
import { connectEndpoint, itemOf } from "../support/endpoints.ts";
import { T0, userCreated, userUpdated } from "../support/events.ts";
import { anyStorage } from "../support/storage.ts";

let app;
const connect = (...options) => connectEndpoint(app, ...options);

function serving(storage) {
  beforeAll(async () => {
    app = await startApp(storage, { ENDPOINT_SET_ASIDE_SECONDS: "2" });
  });
  afterAll(() => app.stop());
}

onEveryDatabase("an endpoint", (storage) => {
  serving(storage);

  it("holds back one subject behind a refused change, sets that aside, and replays it", async () => {
    let isMended = false;
    const { id, taken, receiver, state, post, path } = await connect(({ type, subjectId }) => [
      !isMended && type === "user.registered" && subjectId === "user_bad" ? 422 : 200,
    ]);
    await app.feed(userCreated("user_bad"), userUpdated("user_bad"), userCreated("user_good"));
    await expect.poll(() => taken.map(({ subjectId }) => subjectId)).toEqual(["user_good", "user_bad"]);
    const refused = receiver.requests.map(itemOf).filter(({ subjectId }) => subjectId === "user_bad");
    expect(refused.map(({ type }) => type).join()).toMatch(/^(user.registered,){3}user.updated$/);
    expect(await state()).toMatchObject({ setAside: 1, lastError: "It answered 422" });
    expect(await app.all(`${path}/set-aside`)).toMatchObject([{ id: refused[0].id, attempts: 3 }]);
    expect(await app.metric("rosterd_endpoint_set_aside", id)).toBe(1);
    isMended = true;
    expect(await post("replay", { changeId: refused[0].id })).toEqual({ replayed: 1 });
    await expect.poll(() => taken.at(-1).id).toBe(refused[0].id);
  });
});

describe("endpoints", () => {
  serving(anyStorage);

  it("send subjects side by side and each in order, while another endpoint hangs and a third is down", async () => {
    const [, down] = [await connect(() => undefined), await connect()];
    down.receiver.close();
    const open = new Set();
    let [most, overlaps] = [0, 0];
    const { taken } = await connect(async ({ subjectId }) => {
      overlaps += open.has(subjectId);
      most = Math.max(most, open.add(subjectId).size);
      await sleep(30);
      open.delete(subjectId);
      return [200];
    });
    const { nextCursor } = (await app.admin("/v1/changes?cursor=now")).body;
    const story = (user) => app.feed(...[1, 2, 3].map((n) => userUpdated(user, { updated_at: T0 + n })));
    await Promise.all(Array.from({ length: 40 }, (_, n) => story(`user_s${n}`)));
    const { items } = (await app.admin(`/v1/changes?cursor=${nextCursor}&limit=1000`)).body;
    const bySubject = (all) =>
      Object.groupBy(
        all.map(({ id, subjectId }) => [subjectId, id]),
        ([subjectId]) => subjectId,
      );
    await expect.poll(() => bySubject(taken), { timeout: 12_000 }).toEqual(bySubject(items));
    expect([items.length, overlaps, most > 4 && most <= 16]).toEqual([120, 0, true]);

    expect(await down.state()).toMatchObject({
      status: "failing",
      setAside: 0,
      lastError: "Nothing listens on its port",
    });
    await down.receiver.reopen();
    await expect.poll(() => bySubject(down.taken)).toEqual(bySubject(items));
  });
});

import { expect, it, onTestFinished } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startApp } from "../support/app.ts";
import { userCreated, userDeleted } from "../support/events.ts";
import { standIn } from "../support/loopback.ts";
import { postgresStorage } from "../support/storage.ts";

it.each([
  ["as many subjects", "n"],
  ["ten subjects", "n % 10"],
])(
  "sends other subjects while 10,100 refused changes of %s wait, and keeps each subject's order",
  async (_, subject) => {
    const cluster = await startCluster();
    const app = await startApp(() => postgresStorage(cluster.url));
    const taken = [];
    const receiver = await standIn(({ body }) => {
      const { type, subjectId } = JSON.parse(body).data;
      if (type === "user.updated") return [400, {}];
      taken.push(`${type} ${subjectId}`);
      return [200, {}];
    });
    onTestFinished(() => app.stop().finally(() => void [receiver.close(), cluster.destroy()]));
    await app.admin("/v1/endpoints", { json: { url: receiver.url } });
    await app.sql(`
    insert into rosterd.change_batches (size, occurred_at, changes)
    select count(*), now(), json_agg(json_build_array(gen_random_uuid(), 'user.updated', 'webhook', 'user_' || ${subject}, now()))
    from generate_series(1, 10100) n group by n / 100`);

    await app.feed(userDeleted("user_1"), userCreated("user_other"));
    await expect.poll(() => taken, { timeout: 120_000 }).toEqual(["user.registered user_other"]);
    await app.feed(userDeleted("user_other"));
    await expect.poll(() => taken).toEqual(["user.registered user_other", "user.deleted user_other"]);
  },
);

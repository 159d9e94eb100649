import { setTimeout as sleep } from "node:timers/promises";
import { Webhook } from "svix";
import { vi } from "vitest";
import { createClient } from "../support/client.ts";
import { standIn } from "../support/loopback.ts";

const MAX_READS = 100_000;
const FIELDS = {
  users: ["identityProviderUserId", "id", "firstName", "email", "updatedAt"],
  organizations: ["id", "name", "slug", "updatedAt"],
  memberships: ["id", "organizationId", "identityProviderUserId", "role", "updatedAt"],
};

/** What a follower would keep: each live record's last `data`. */
function rebuild(items) {
  const copy = {};
  for (const { type, subjectId, data } of items) {
    if (data.deletedAt) delete copy[subjectId];
    else copy[subjectId] = FIELDS[`${type.split(".")[0]}s`].map((field) => data[field]);
  }
  return copy;
}

async function realMirror(fleet) {
  const copy = {};
  for (const [table, fields] of Object.entries(FIELDS)) {
    const columns = fields.map((field) => field.replace(/[A-Z]/g, "_$&"));
    for (const row of await fleet.sql(`select ${columns} from rosterd.${table} where deleted_at is null`)) {
      const values = Object.values(row).map((value) => value?.toISOString?.() ?? value);
      copy[values[0]] = values;
    }
  }
  return copy;
}

/** Each subject's change ids, as they first came. */
function storiesOf(items) {
  const stories = {};
  for (const { id, subjectId } of items) stories[subjectId] = [...new Set([...(stories[subjectId] ?? []), id])];
  return stories;
}

/** A reader that follows its cursor across the instances, and an endpoint that refuses every fiftieth request. */
export async function startFollowers(fleet) {
  const [read, received] = [[], []];
  let [requests, isFinishing] = [0, false];
  const receiver = await standIn(({ body, headers }) => {
    new Webhook(endpoint.secret).verify(body, headers);
    if (++requests % 50 === 0) return [500, {}];
    received.push(JSON.parse(body).data);
    return [200, {}];
  });
  const { body: endpoint } = await fleet.instances[0].admin("/v1/endpoints", { json: { url: receiver.url } });

  async function follow(into, isDone) {
    for (let n = 0, cursor = ""; n < MAX_READS; n++) {
      const isLast = isDone();
      const client = createClient(fleet.urls[n % fleet.urls.length]);
      const { status, body } = await client
        .admin(`/v1/changes?limit=300&wait=${isLast ? 0 : 1}${cursor}`)
        .catch(() => ({ status: 503 }));
      if (status === 503) await sleep(50);
      else {
        into.push(...body.items);
        cursor = `&cursor=${body.nextCursor}`;
        if (isLast && !body.hasMore) return;
      }
    }
  }
  const following = follow(read, () => isFinishing);
  following.catch(() => {});

  /** Once the sender has finished. */
  return async function audit() {
    isFinishing = true;
    await following;
    const isCaughtUp = async () =>
      (await fleet.instances[0].admin(`/v1/endpoints/${endpoint.id}`)).body.lagSeconds === 0;
    await vi.waitUntil(isCaughtUp, { timeout: 300_000, interval: 200 }).finally(receiver.close);
    const batches = await fleet.sql("select changes from rosterd.change_batches order by n");
    const written = batches.flatMap(({ changes }) =>
      JSON.parse(changes).map(([id, , , subjectId]) => ({ id, subjectId })),
    );
    const outcome = (items) => ({ mirror: rebuild(items), stories: storiesOf(items) });
    return {
      expected: { mirror: await realMirror(fleet), stories: storiesOf(written) },
      reader: outcome(read),
      receiver: outcome(received),
      counts: { written: written.length, read: read.length, received: received.length },
    };
  };
}

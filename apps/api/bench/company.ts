import { setTimeout as sleep } from "node:timers/promises";
import { startClerk } from "../test/support/clerk.ts";
import { createClient } from "../test/support/client.ts";
import { freshId, organizationDeleted, userCreated } from "../test/support/events.ts";
import { distantStorage } from "../test/support/relay.ts";
import { startSqs } from "../test/support/sqs.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { populate } from "../test/support/sync.ts";
import { startContender } from "./contender.ts";
import { printTable, printTarget } from "./report.ts";

type Client = ReturnType<typeof createClient>;

interface Timed {
  seconds: number;
  delivered: number;
  refused: number;
  slowestMs: number;
}

/** Times `work` while four senders deliver users, each ten a second at most. */
async function underTraffic(client: Client, work: () => Promise<void>): Promise<Timed> {
  const timed = { seconds: 0, delivered: 0, refused: 0, slowestMs: 0 };
  async function sender(): Promise<void> {
    for (let sent = 0; timed.seconds === 0 && sent < 1000; sent++) {
      const sentAt = performance.now();
      const { status } = await client.deliver(userCreated(freshId("user_live")));
      timed[status === 200 ? "delivered" : "refused"]++;
      timed.slowestMs = Math.max(timed.slowestMs, performance.now() - sentAt);
      await sleep(100);
    }
  }
  const senders = Array.from({ length: 4 }, sender);
  const startedAt = performance.now();
  await work();
  timed.seconds = (performance.now() - startedAt) / 1000;
  await Promise.all(senders);
  return timed;
}

async function backfillFromAfar(serverUrl: string): Promise<Timed> {
  const [storage, clerk] = [await distantStorage(35, serverUrl), await startClerk()];
  populate(clerk, 1000, 1, 1000);
  const contender = await startContender("rosterd", storage.env.DATABASE_URL, clerk.env);
  const client = createClient(contender.url);
  const timed = await underTraffic(client, async () => {
    let { body: run } = await client.admin("/v1/sync-runs", { json: { mode: "backfill" } });
    for (let polls = 0; !run.finishedAt && polls < 900; polls++) {
      run = await sleep(100).then(async () => (await client.admin(`/v1/sync-runs/${run.id}`)).body);
    }
  });
  const [{ count }] = await sql(storage.url, "select count(*)::int from rosterd.memberships");
  if (count !== 1000) throw new Error(`Void: the backfill stored ${count} memberships`);
  await contender.stop();
  clerk.close();
  await storage.drop();
  return timed;
}

/** The subscriber is the forwarder to SQS, with a stand-in for the queue. */
async function deleteOrganization(
  serverUrl: string,
  members: number,
): Promise<Timed & { peakMb: number; resent: number }> {
  const [storage, sqs] = [await postgresStorage(serverUrl), await startSqs()];
  const contender = await startContender("rosterd", storage.url, sqs.env);
  const client = createClient(contender.url);
  await sql(
    storage.url,
    `insert into rosterd.memberships (id, organization_id, identity_provider_user_id, role, version)
     select 'orgmem_' || md5(n::text), 'org_large', 'user_' || md5(n::text), 'org:member', '0' from generate_series(1, ${members}) n;
     analyze rosterd.memberships`,
  );
  let resent = 0;
  const timed = await underTraffic(client, async () => {
    // One that outlasts its request gets 503, and is sent again.
    const send = async (): Promise<number> =>
      (await client.deliver(organizationDeleted("org_large"), { id: "msg_delete" })).status;
    for (let status = await send(); status !== 200; status = await send()) {
      if (status !== 503 || ++resent > 10) throw new Error(`Void: the delete got ${status}`);
    }
  });
  const heard = new Set<string>();
  for (let polls = 0; heard.size < members; polls++) {
    if (polls > 1200) throw new Error(`Void: the subscriber heard of ${heard.size} members`);
    for (const { body } of await sleep(500, sqs.requests.splice(0))) {
      const { type, subjectId } = JSON.parse(JSON.parse(body).MessageBody);
      if (type === "membership.deleted") heard.add(subjectId);
    }
  }
  const peakMb = contender.peakMb();
  await contender.stop();
  sqs.close();
  await storage.drop();
  return { ...timed, peakMb, resent };
}

/** What one large organization does to everyone else's deliveries. Each is run once. */
export async function company(serverUrl: string): Promise<void> {
  const backfill = await backfillFromAfar(serverUrl);
  const [small, large] = [await deleteOrganization(serverUrl, 10_000), await deleteOrganization(serverUrl, 100_000)];
  const row = ({ seconds, delivered, refused, slowestMs }: Timed): number[] => [seconds, delivered, refused, slowestMs];
  printTable("one large organization, with deliveries going on", [
    ["Work", "Seconds", "Delivered", "Refused", "Slowest ms", "Peak MB", "Resent"],
    ["backfill of 1,000 members, replies 35 ms late", ...row(backfill), "", ""],
    ["delete of 10,000 members", ...row(small), small.peakMb, small.resent],
    ["delete of 100,000 members", ...row(large), large.peakMb, large.resent],
  ]);
  console.log();
  printTarget("seconds for the backfill", backfill.seconds, "at most", 15);
  printTarget("deliveries refused", backfill.refused + small.refused + large.refused, "at most", 0);
  printTarget("peak at 100,000 members against 10,000", large.peakMb / small.peakMb, "at most", 1.25);
}

import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startClerk } from "../support/clerk.ts";
import { userCreated } from "../support/events.ts";
import { distantStorage } from "../support/relay.ts";
import { killAll, startService } from "../support/service.ts";
import { startSqs } from "../support/sqs.ts";

afterAll(killAll);

it("an idle instance sends at most 20 statements a minute, and none with IDLE_POLL_SECONDS=0", async () => {
  const [cluster, clerk, sqs] = [await startCluster(), await startClerk(), await startSqs()];
  onTestFinished(() => void [cluster.destroy(), clerk.close(), sqs.close()]);
  // The hourly schedules are due at 17 minutes past.
  while ([15, 16, 17].includes(new Date().getUTCMinutes())) await sleep(1000);
  const instances = [];
  for (const env of [{}, { IDLE_POLL_SECONDS: "0" }]) {
    const { relay, ...storage } = await distantStorage(0, cluster.url);
    const service = await startService({ ...storage.env, ...clerk.env, ...sqs.env, ...env });
    await service.feed(userCreated("user_1"));
    await expect.poll(() => service.stdout).toContain("subscription.handled");
    instances.push({ relay, service });
  }
  await sleep(12_000);
  for (const { relay } of instances) relay.statements = 0;
  await sleep(61_000);
  const [usual, never] = instances.map(({ relay }) => relay.statements);
  console.log(`statements in a minute: ${usual} by default, ${never} with IDLE_POLL_SECONDS=0`);
  expect([usual > 0 && usual <= 20, never]).toEqual([true, 0]);

  await instances[1].service.feed(userCreated("user_2"));
  await expect.poll(() => sqs.requests).toHaveLength(3);
});

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { WEBHOOK_PATH } from "../support/client.ts";
import { freshId, userCreated } from "../support/events.ts";
import { rawRequest, requestHead } from "../support/loopback.ts";
import { pooledStorage } from "../support/pooler.ts";
import { copyOfSource, killAll, peakMb } from "../support/service.ts";
import { postgresStorage } from "../support/storage.ts";
import { startFollowers } from "./followers.ts";
import { SEED, SHORT, startFleet, startSender } from "./harness.ts";

let cluster;
beforeAll(async () => {
  cluster = await startCluster();
});
afterEach(killAll);
afterAll(() => cluster.destroy());

const KILLS = SHORT ? 3 : 20;
const MEMORY_CAP = { nodeFlags: ["--max-old-space-size=160", "--max-semi-space-size=16"] };

/** Nothing acknowledged is lost, the mirror is the model's, and the sender saw only these kinds of answer. */
async function expectSound(fleet, sender, allowed) {
  await sender.progress(300);
  for (const { stdout } of fleet.instances) expect(stdout.match(/.*"level":"fatal".*/)?.[0]).toBeUndefined();
  const { acknowledged, lost, actual, expected } = await sender.audit(fleet);
  console.log(
    `seed ${SEED}: ${acknowledged} acknowledged, ${lost.length} lost, answers ${JSON.stringify([...sender.answers])}`,
  );
  expect(lost).toEqual([]);
  expect(actual).toEqual(expected);
  expect(allowed).toEqual(expect.arrayContaining([...sender.answers.keys()]));
  for (const { child } of fleet.instances) expect([child.exitCode, child.signalCode]).toEqual([null, null]);
}

/** Freezes the cluster's own processes, whose sockets then stay open and silent. */
async function whileHung(work) {
  const pid = cluster.pid();
  process.kill(pid, "SIGSTOP");
  const backends = readdirSync("/proc").filter((entry) => /^\d+$/.test(entry) && parentOf(entry) === pid);
  const signal = (name) => {
    for (const each of [...backends, pid]) process.kill(Number(each), name);
  };
  try {
    signal("SIGSTOP");
    await work();
  } finally {
    signal("SIGCONT");
  }
}

function parentOf(pid) {
  try {
    return Number(/^PPid:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
  } catch {
    return undefined;
  }
}

async function killRepeatedly(fleet, sender, times) {
  for (let kill = 0; kill < times; kill++) {
    await sender.progress(50 + ((SEED * 37 + kill * 101) % 200));
    await fleet.restart(kill % fleet.instances.length, "SIGKILL");
  }
}

it("two instances share a shuffled, duplicated stream, and no deadlock reaches the sender", async () => {
  const fleet = await startFleet(cluster, 2);
  const sender = startSender(fleet.urls, 64);
  await sender.progress(SHORT ? 2000 : 15_000);
  await expectSound(fleet, sender, [200]);
});

it(`an instance is killed ${KILLS} times under load`, async () => {
  const fleet = await startFleet(cluster, 1);
  const sender = startSender(fleet.urls);
  await killRepeatedly(fleet, sender, KILLS);
  await expectSound(fleet, sender, [200, "unreachable"]);
});

it("two instances are restarted in turn", async () => {
  const fleet = await startFleet(cluster, 2);
  const sender = startSender(fleet.urls, 8);
  for (const index of SHORT ? [0, 1] : [0, 1, 0, 1]) {
    await sender.progress(200);
    expect(await fleet.restart(index, "SIGTERM")).toBe(0);
  }
  await expectSound(fleet, sender, [200, 503, "unreachable"]);
});

it("PostgreSQL crashes and comes back", async () => {
  const fleet = await startFleet(cluster, 2);
  const sender = startSender(fleet.urls);
  for (let crash = 0; crash < (SHORT ? 1 : 4); crash++) {
    await sender.progress(400);
    cluster.stop("immediate");
    const statuses = await Promise.all(
      ["/health", "/health/ready", "/v1/users"].map(async (path) => (await fleet.instances[0].admin(path)).status),
    );
    expect(statuses).toEqual([200, 503, 503]);
    await sleep(1500);
    cluster.start();
  }
  await expectSound(fleet, sender, [200, 503]);
});

it("behind a transaction pooler, an instance and the pooler are killed, and PostgreSQL crashes", async () => {
  const fleet = await startFleet(cluster, 2, { createStorage: pooledStorage });
  const sender = startSender(fleet.urls);
  for (let round = 0; round < (SHORT ? 1 : 4); round++) {
    await killRepeatedly(fleet, sender, 2);
    await sender.progress(400);
    await fleet.storage.restart();
    await sender.progress(400);
    cluster.stop("immediate");
    cluster.start();
  }
  await expectSound(fleet, sender, [200, 503, "unreachable"]);
  await fleet.storage.drop();
});

it.each([
  ["directly", postgresStorage],
  ["behind a pooler", pooledStorage],
])("a reader and a receiver each rebuild the mirror through kills and a crash, %s", async (_how, createStorage) => {
  const fleet = await startFleet(cluster, 2, { createStorage });
  const auditFollowers = await startFollowers(fleet);
  const sender = startSender(fleet.urls);
  for (let round = 0; round < (SHORT ? 1 : 4); round++) {
    await killRepeatedly(fleet, sender, 2);
    await sender.progress(400);
    cluster.stop("immediate");
    cluster.start();
  }
  await expectSound(fleet, sender, [200, 503, "unreachable"]);
  const { expected, reader, receiver, counts } = await auditFollowers();
  console.log(`changes: ${JSON.stringify(counts)}`);
  expect([counts.written > 300, counts.read]).toEqual([true, counts.written]);
  expect(reader).toEqual(expected);
  expect(receiver).toEqual(expected);
  await fleet.storage.drop();
});

it("PostgreSQL's connections are cut", async () => {
  const fleet = await startFleet(cluster, 2);
  const sender = startSender(fleet.urls);
  for (let cut = 0; cut < (SHORT ? 5 : 30); cut++) {
    await sender.progress(100);
    // In bursts, so that connections are also cut while they are being opened.
    for (let burst = 0; burst < 10; burst++) {
      await fleet.sql("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'rosterd'");
    }
  }
  await expectSound(fleet, sender, [200, 503]);
  expect(sender.answers.get(503)).toBeGreaterThan(0);
});

it("PostgreSQL hangs: 503 within ten seconds, and recovery without a restart", async () => {
  const fleet = await startFleet(cluster, 1);
  const sender = startSender(fleet.urls);
  const [service] = fleet.instances;
  await sender.progress(400);
  await whileHung(async () => {
    // The first round meets connections that went silent, the second a pool that cannot connect.
    for (let round = 0; round < 2; round++) {
      const asked = Promise.all([
        service.deliver(userCreated(freshId("user"))),
        service.call("/health/ready"),
        service.admin("/v1/users"),
      ]);
      expect(await Promise.race([asked, sleep(10_000, "no answer")])).toMatchObject([
        { status: 503 },
        { status: 503 },
        { status: 503 },
      ]);
    }
  });
  await expectSound(fleet, sender, [200, 503]);
});

it("an instance freezes while it holds locks, and the other goes on", async () => {
  const fleet = await startFleet(cluster, 2);
  const sender = startSender(fleet.urls);
  await sender.progress(400);
  fleet.instances[1].child.kill("SIGSTOP");
  await sleep(SHORT ? 3000 : 17_000);
  expect((await fleet.instances[0].deliver(userCreated(freshId("user")))).status).toBe(200);
  fleet.instances[1].child.kill("SIGCONT");
  await expectSound(fleet, sender, [200, 503, "timeout", "unreachable"]);
});

it("ten times the usual concurrency: the excess gets 503", async () => {
  const fleet = await startFleet(cluster, 1, MEMORY_CAP);
  const sender = startSender(fleet.urls, 640);
  await sender.progress(SHORT ? 2000 : 10_000);
  // A pause makes sure that all 640 are waiting at once, however fast the machine.
  await whileHung(() => expect.poll(() => sender.answers.get(503), { timeout: 7000 }).toBeGreaterThan(0));
  await expectSound(fleet, sender, [200, 503]);
  expect(await fleet.instances[0].metric("rosterd_delivery_refusals_total", "overloaded")).toBeGreaterThan(0);
  console.log(`peak ${Math.round(peakMb(fleet.instances[0].child))} MB`);
});

it("oversized, slow and half-sent bodies are refused, and good deliveries go on", async () => {
  const fleet = await startFleet(cluster, 1, MEMORY_CAP);
  const sender = startSender(fleet.urls, 4);
  const MiB = 1024 * 1024;
  const almost = Buffer.alloc(2 * MiB - 1, "x");
  const flood = (count, headers, ...parts) =>
    Array.from({ length: count }, () => {
      const request = rawRequest(fleet.urls[0], requestHead(WEBHOOK_PATH, headers));
      for (const part of parts) request.socket.write(part);
      return request;
    });
  // A refusal in the middle of an upload can reach the client as a reset alone.
  const outcomes = async (requests) =>
    (await Promise.all(requests.map(({ answer }) => answer))).map((text) => text.slice(9, 12) || "reset");

  const oversized = flood(50, { "content-length": 500 * MiB });
  const slow = flood(300, { "content-length": 2000 }, "{");
  const unfinished = [
    ...flood(200, { "content-length": 2 * MiB }, almost),
    ...flood(200, { "transfer-encoding": "chunked" }, `${(2 * MiB).toString(16)}\r\n`, almost),
  ];
  const abandoned = flood(100, { "content-length": 2000 }, "{");
  await sender.progress(200);
  for (const { socket } of abandoned) socket.destroy();

  expect(new Set(await outcomes(oversized))).toEqual(new Set(["413"]));
  expect(new Set(await outcomes(slow))).toEqual(new Set(["408"]));
  const refused = await outcomes(unfinished);
  expect(["503", "408", "reset"]).toEqual(expect.arrayContaining(refused));
  // Only those that got this far were held in memory.
  expect(refused.filter((status) => status === "408").length).toBeLessThanOrEqual(16);
  await expectSound(fleet, sender, [200]);
  expect((await fleet.instances[0].deliver({ type: "large", data: { filler: "x".repeat(MiB) } })).status).toBe(200);
  console.log(`peak ${Math.round(peakMb(fleet.instances[0].child))} MB`);
});

it("reports loss when the acknowledgement is moved before the commit", async () => {
  const copy = copyOfSource();
  const route = join(copy, "apps/api/src/modules/webhooks/clerk-webhooks/adapters/http/routes.ts");
  const source = readFileSync(route, "utf8");
  const mutated = source.replace(
    "await handleClerkWebhook(command)",
    '(handleClerkWebhook(command).catch(() => {}), { eventType: "", repeat: true })',
  );
  expect(mutated).not.toBe(source);
  writeFileSync(route, mutated);

  const fleet = await startFleet(cluster, 1, { entry: join(copy, "apps/api/src/index.ts") });
  const sender = startSender(fleet.urls);
  await killRepeatedly(fleet, sender, 3);
  const { acknowledged, lost } = await sender.audit(fleet);
  console.log(`with the fault put in: ${acknowledged} acknowledged, ${lost.length} lost`);
  expect(lost.length).toBeGreaterThan(0);
});

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { startClerk } from "./support/clerk.ts";
import { event, T0 } from "./support/events.ts";
import { copyOfSource, killAll, startService } from "./support/service.ts";
import { startSqs } from "./support/sqs.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

afterEach(killAll);
const machine = (id, name, updated_at = T0) => ({ id, name, created_at: T0, updated_at });

it("reaches webhooks, sync, events and status from its own module and one line in the root", async () => {
  const copy = copyOfSource("apps/api/test/fixtures/machines-module.ts");
  const root = join(copy, "apps/api/src/composition.ts");
  const wired = readFileSync(root, "utf8").replace("MirrorModule[] = [", "$& machinesModule,");
  writeFileSync(root, `import { machinesModule } from "../test/fixtures/machines-module.ts";\n${wired}`);

  const [clerk, sqs] = [await startClerk(), await startSqs()];
  const inClerk = [machine("mch_1", "new.example.com", T0 + 1), machine("mch_3", "unheard.example.com")];
  clerk.intercept = ({ pathname, searchParams }) =>
    pathname === "/v1/machines"
      ? [200, { data: inClerk.slice(Number(searchParams.get("offset"))), total_count: 2 }]
      : undefined;
  const env = { ...(await anyStorage()).env, ...clerk.env, ...sqs.env, SQS_EVENT_TYPES: "machine.*" };
  const service = await startService(env, { entry: join(copy, "apps/api/src/index.ts") });

  const outcomes = [];
  for (const [type, data] of [
    ["updated", inClerk[0]],
    ["created", machine("mch_1", "old.example.com")],
    ["created", machine("mch_2", "gone.example.com")],
  ])
    outcomes.push((await service.feed(event(`machine.${type}`, data))).status);
  expect(outcomes).toEqual(["applied", "stale", "applied"]);

  expect(await syncRun(service, "repair", true)).toMatchObject({
    status: "succeeded",
    kinds: { machines: { seen: 2, missing: 1, outdated: 0, extra: 1 } },
  });
  expect((await service.admin("/v1/status")).body.totals.machines).toBe(2);
  await expect
    .poll(() => sqs.requests.map(({ body }) => body).join("\n"))
    .toMatch(/machine\.created.*unheard\.example\.com/);
  await service.stop();
  for (const each of [clerk, sqs]) each.close();
});

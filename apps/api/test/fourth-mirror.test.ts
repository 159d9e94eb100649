import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { startClerk } from "./support/clerk.ts";
import { event, T0 } from "./support/events.ts";
import { killAll, ROOT, startService } from "./support/service.ts";
import { startSqs } from "./support/sqs.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

afterEach(killAll);
const domain = (id, name, updated_at = T0) => ({ id, name, created_at: T0, updated_at });

it("reaches webhooks, sync, events and status from its own module and one line in the root", async () => {
  const copy = scratchFolder();
  for (const path of [
    "package.json",
    "apps/api/package.json",
    "apps/api/src",
    "apps/api/test/fixtures/domains-module.ts",
  ])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(ROOT, "apps/api/node_modules"), join(copy, "apps/api/node_modules"));
  const root = join(copy, "apps/api/src/composition.ts");
  const wired = readFileSync(root, "utf8").replace("[users, organizations", "$&, createDomainsModule(forMirrors)");
  writeFileSync(root, `import { createDomainsModule } from "../test/fixtures/domains-module.ts";\n${wired}`);

  const [clerk, sqs] = [await startClerk(), await startSqs()];
  const inClerk = [domain("dmn_1", "new.example.com", T0 + 1), domain("dmn_3", "unheard.example.com")];
  clerk.intercept = ({ pathname, searchParams }) =>
    pathname === "/v1/organization_domains"
      ? [200, { data: inClerk.slice(Number(searchParams.get("offset"))), total_count: 2 }]
      : undefined;
  const env = { ...(await anyStorage()).env, ...clerk.env, ...sqs.env };
  const service = await startService(env, { entry: join(copy, "apps/api/src/index.ts") });

  const outcomes = [];
  for (const [type, data] of [
    ["updated", inClerk[0]],
    ["created", domain("dmn_1", "old.example.com")],
    ["created", domain("dmn_2", "gone.example.com")],
  ])
    outcomes.push((await service.feed(event(`organizationDomain.${type}`, data))).status);
  expect(outcomes).toEqual(["applied", "stale", "applied"]);

  expect(await syncRun(service, "repair", true)).toMatchObject({
    status: "succeeded",
    samples: { missing: ["dmn_3"], outdated: [], extra: ["dmn_2"] },
  });
  expect((await service.admin("/v1/status")).body.totals.domains).toBe(2);
  await expect
    .poll(() => sqs.requests.map(({ body }) => body).join("\n"))
    .toMatch(/domain\.changed.*unheard\.example\.com/);
  await service.stop();
  for (const each of [clerk, sqs]) each.close();
});

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, it } from "vitest";
import { startClerk } from "../support/clerk.ts";
import { T0, userCreated, userData, userDeleted } from "../support/events.ts";
import { EXTENDED_SERVER, killAll, startService } from "../support/service.ts";
import { POSTGRES_URL, postgresStorage, scratchFolder, sql } from "../support/storage.ts";
import { finished, mirrorOf, populate, sourceOf } from "../support/sync.ts";

afterEach(killAll);

describe.skipIf(!POSTGRES_URL)("processes on one PostgreSQL", () => {
  it("resume a killed backfill from its place, through 429s, 500s, creates and deletes", async () => {
    const [storage, clerk] = [await postgresStorage(), await startClerk()];
    populate(clerk, 2600, 40, 1100);
    let service = await startService({ ...storage.env, ...clerk.env });
    let [pages, firstPages] = [0, 0];
    clerk.intercept = async ({ pathname, searchParams }) => {
      if (clerk.requests.length % 7 === 0) return [429, {}, { "retry-after": "1" }];
      if (clerk.requests.length % 5 === 0) return [500, {}];
      if (pathname !== "/v1/users") return;
      if (!searchParams.has("created_at_after")) firstPages++;
      clerk.add("users", userData(`user_new${++pages}`, { created_at: T0 + 9000 + pages }));
      // One ahead of the walk, unannounced, and one anywhere, with its webhook.
      if (pages <= 3) for (const n of [2500 + pages, 1100 + pages]) clerk.users.delete(`user_${n}`);
      if (pages <= 3) await service.feed(userDeleted(`user_${1100 + pages}`));
      if (pages === 4) await service.stop("SIGKILL");
    };
    const started = await service.admin("/v1/sync-runs", { json: { mode: "backfill" } });
    expect([started.status, started.body.status]).toEqual([202, "queued"]);
    expect(await service.exited).toBe("SIGKILL");

    service = await startService({ ...storage.env, ...clerk.env });
    expect((await finished(service, started.body.id)).status).toBe("succeeded");
    // Someone signs up at every request, so the last of them comes too late for any listing.
    clerk.users.delete(`user_new${pages}`);
    expect(await mirrorOf((text) => sql(storage.url, text))).toEqual(sourceOf(clerk));
    expect(firstPages).toBe(1);
    expect(pages).toBeLessThan(25);
    clerk.close();
  });

  it("carry out one sync run at a time", async () => {
    const [storage, clerk] = [await postgresStorage(), await startClerk()];
    clerk.intercept = () => sleep(150);
    const services = await Promise.all([1, 2].map(() => startService({ ...storage.env, ...clerk.env })));
    const started = await Promise.all(
      [0, 1, 0].map((n) => services[n].admin("/v1/sync-runs", { json: { mode: "check" } })),
    );
    const runs = await Promise.all(started.map(({ body }) => finished(services[0], body.id)));
    const moments = runs
      .map(({ startedAt, finishedAt }) => [startedAt, finishedAt])
      .sort()
      .flat();
    expect(moments).toEqual(moments.toSorted());
    clerk.close();
  });

  it("hand every committed change to its handler across SIGKILL, and never a rolled-back one", async () => {
    const storage = await postgresStorage();
    const file = join(scratchFolder(), "handled");
    writeFileSync(file, "");
    const handled = () => readFileSync(file, "utf8").split("\n").filter(Boolean);
    const start = () =>
      startService({ ...storage.env, HANDLED_FILE: file, JOB_RETRY_DELAY_SECONDS: "1" }, { entry: EXTENDED_SERVER });

    let service = await start();
    await sql(storage.url, "alter table rosterd.users add check (first_name <> 'RolledBack')");
    for (let round = 0; round < 3; round++) {
      const sender = async (lane) => {
        for (let n = 0; n < 400; n++)
          await service.deliver(
            userCreated(`user_${round}_${lane}_${n}`, { first_name: n % 9 ? "Kept" : "RolledBack" }),
          );
      };
      const load = Promise.allSettled([0, 1, 2, 3].map(sender));
      await expect.poll(() => service.stdout, { interval: 5 }).toContain("test.handling");
      await service.stop("SIGKILL");
      await load;
      service = await start();
    }

    const committed = (await sql(storage.url, "select identity_provider_user_id as id from rosterd.users"))
      .map(({ id }) => id)
      .sort();
    const subjects = () => [...new Set(handled().map((line) => line.split(" ")[0]))].sort();
    await expect.poll(subjects, { timeout: 70_000, interval: 500 }).toEqual(committed);
    // A repeated call has the same event id.
    expect(new Set(handled()).size).toBe(committed.length);
    expect((await service.all("/v1/deliveries?status=failed")).length).toBeGreaterThan(0);

    const { traceId } = await service.feed(userCreated("user_traced"));
    await expect
      .poll(() => service.lines().find(({ subjectId }) => subjectId === "user_traced")?.trace_id)
      .toBe(traceId);
  }, 150_000);
});

// These wait on the real clock: for a rate limit's window, and for the next minute of a schedule.
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { startApp } from "../support/app.ts";
import { startClerk } from "../support/clerk.ts";
import { anyStorage } from "../support/storage.ts";
import { finished, populate, syncRun } from "../support/sync.ts";

let clerk;
let app;
beforeEach(async () => {
  clerk = await startClerk();
});
afterEach(async () => {
  await app?.stop();
  clerk.close();
});

describe("a sync run", () => {
  const start = async (env = {}) => {
    app = await startApp(anyStorage, { ...clerk.env, ...env });
    clerk.requests.length = 0;
  };
  const status = async (id) => (await app.admin(`/v1/users/${id}`)).status;

  it("waits as Retry-After says, and keeps under its own rate limit", async () => {
    await start({ CLERK_RATE_LIMIT: "5" });
    clerk.intercept = () => (clerk.requests.length === 1 ? [429, {}, { "retry-after": "2" }] : undefined);
    expect((await syncRun(app, "check")).status).toBe("succeeded");
    const times = clerk.requests.map(({ at }) => at);
    expect(times[1] - times[0]).toBeGreaterThan(1900);
    expect(times[5] - times[0]).toBeGreaterThan(9000);
  });

  it("is started by RECONCILE_CRON", async () => {
    populate(clerk, 1, 0, 0);
    await start({ RECONCILE_CRON: "* * * * *" });
    await expect.poll(() => app.all("/v1/sync-runs"), { timeout: 120_000, interval: 500 }).not.toEqual([]);
    const [{ id }] = await app.all("/v1/sync-runs");
    expect([(await finished(app, id)).mode, await status("user_0")]).toEqual(["repair", 200]);
  }, 150_000);
});

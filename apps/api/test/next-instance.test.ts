import { afterEach, expect, it, vi } from "vitest";
import { freePort } from "../../../scripts/postgres-cluster.ts";
import { defineModule } from "../src/library/index.ts";
import { createLazyRosterd } from "../src/library/lazy-rosterd.ts";
import { userCreated } from "./support/events.ts";
import { GUEST_ENV, webhookRequest } from "./support/library.ts";
import { anyStorage, POSTGRES_URL, pgliteStorage } from "./support/storage.ts";

// What `createNextRosterd` does without Next.js. The release tests run it in the real one.
const made = [];
function evaluate(env, options = {}) {
  const framework = { afterResponse: () => {}, optOutOfPrerendering: async () => {} };
  made.push(createLazyRosterd({ ...options, env: { ...GUEST_ENV, ...env } }, framework));
  return made.at(-1);
}
afterEach(async () => {
  vi.unstubAllEnvs();
  await Promise.all(made.splice(0).map((rosterd) => rosterd.close()));
});
const noting = (composed, note) => [defineModule({ name: "noting", compose: () => void composed.push(note) })];

it("opens on first use, and serves every copy with the newest modules after a reload", async () => {
  const [{ env }, composed] = [await pgliteStorage(), []];
  const first = evaluate(env, { modules: noting(composed, "first") });
  expect(composed).toEqual([]);
  await Promise.all([first.handleWebhook(webhookRequest(userCreated("user_1"))), first.users.get("user_1")]);
  evaluate(env, { modules: noting(composed, "never used") });
  const edited = evaluate(env, { modules: noting(composed, "edited") });
  for (const copy of [first, edited, first]) expect(await copy.users.get("user_1")).toBeDefined();
  expect(composed).toEqual(["first", "edited"]);
  expect((await edited.changes().next()).value.subjectId).toBe("user_1");
});

it.skipIf(!POSTGRES_URL)(
  "shares one instance between the bundles of a deployed app, but not between databases",
  async () => {
    const [one, other, composed] = [await anyStorage(), await anyStorage(), []];
    vi.stubEnv("NODE_ENV", "production");
    await evaluate(one.env, { modules: noting(composed, "route") }).users.ensure("user_1");
    expect(await evaluate(one.env, { modules: noting(composed, "page") }).users.get("user_1")).toBeDefined();
    expect(await evaluate(other.env, { modules: noting(composed, "other") }).users.get("user_1")).toBeUndefined();
    expect(composed).toEqual(["route", "other"]);
  },
);

it("names a missing DATABASE_URL in a deployed app, even one that passes its own env", async () => {
  vi.stubEnv("NODE_ENV", "production");
  const delivering = evaluate({}).handleWebhook(webhookRequest(userCreated("user_1")));
  await expect(delivering).rejects.toThrow("DATABASE_URL is required in production");
});

it("serves an app whose Next.js config has a base path, which Next.js leaves out of the URL", async () => {
  const { handlers } = evaluate((await anyStorage()).env, { basePath: "/app/api/rosterd" });
  const url = "http://localhost/api/rosterd/webhooks/clerk/v1/events";
  expect((await handlers.POST(webhookRequest(userCreated("user_1"), { url }))).status).toBe(200);
  const get = (path) => handlers.GET(new Request(`http://localhost${path}`));
  expect(await (await get("/api/rosterd/console")).text()).toContain('src="/app/api/rosterd/console/assets/');
  expect((await get("/console")).status).toBe(404);
});

it("answers 503 while the database is away", async () => {
  const env = { DATABASE_URL: `postgres://127.0.0.1:${await freePort()}/away`, DATABASE_WAIT_SECONDS: "0" };
  const reply = await evaluate(env).handlers.POST(webhookRequest(userCreated("user_1")));
  expect([reply.status, reply.headers.get("retry-after")]).toEqual([503, "5"]);
});

it("tries again after it has failed to open", async () => {
  const compose = vi.fn().mockRejectedValueOnce(new Error("not yet"));
  const rosterd = evaluate((await anyStorage()).env, { modules: [defineModule({ name: "late", compose })] });
  await expect(rosterd.users.get("user_1")).rejects.toThrow("not yet");
  expect(await rosterd.users.get("user_1")).toBeUndefined();
});

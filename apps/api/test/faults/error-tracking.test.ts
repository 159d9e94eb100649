import { afterEach, describe, expect, it } from "vitest";
import manifest from "../../../../package.json" with { type: "json" };
import { defineModule, NotFoundError } from "../../src/library/index.ts";
import { startClerk } from "../support/clerk.ts";
import { userCreated } from "../support/events.ts";
import { closeGuests, guest } from "../support/library.ts";
import { standIn } from "../support/loopback.ts";
import { EXTENDED_SERVER, killAll, startService } from "../support/service.ts";
import { anyStorage, POSTGRES_URL, postgresStorage, sql } from "../support/storage.ts";
import { finished } from "../support/sync.ts";

const opened = [];
afterEach(async () => {
  killAll();
  await closeGuests();
  for (const each of opened.splice(0)) each.close();
});

async function withSentry(env = {}, { answer, entry = EXTENDED_SERVER } = {}) {
  const sentry = await standIn(answer);
  opened.push(sentry);
  const service = await startService(
    {
      ...(env.DATABASE_URL ? {} : (await anyStorage()).env),
      SENTRY_DSN: `${sentry.url.replace("//", "//key@")}/7`,
      ...env,
    },
    entry ? { entry } : {},
  );
  const events = () => sentry.requests.map(({ body }) => JSON.parse(body.split("\n")[2]));
  return { sentry, service, events };
}

describe("Sentry", () => {
  it("gets a 500 with its ids and nothing of the request, no 4xx, and leaves OpenTelemetry alone", async () => {
    const collector = await standIn();
    opened.push(collector);
    const { sentry, service, events } = await withSentry({
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
      SENTRY_RELEASE: "a-release",
    });
    const headers = { "x-request-id": "req-1", "user-agent": "markerAgent", cookie: "a=markerCookie" };
    expect((await service.call("/test/fail?q=markerQuery", { headers })).status).toBe(500);
    for (const path of ["/nowhere", "/v1/users"]) await service.call(path);
    await service.deliver("{}", { at: 0 });
    expect(await service.stop()).toBe(0);

    const { trace_id } = service.lines().find(({ requestId }) => requestId === "req-1");
    expect(events()).toMatchObject([
      {
        release: "a-release",
        level: "error",
        tags: { source: "request", route: "GET /test/fail", request_id: "req-1", trace_id },
        contexts: { trace: { trace_id } },
        exception: { values: [{ type: "Error", value: "a fault about [redacted]" }] },
      },
    ]);
    expect(events()[0].exception.values[0].stacktrace.frames.at(-1).filename).toContain("extended-service.ts");
    expect(sentry.requests[0].url.pathname).toBe("/api/7/envelope/");
    expect(sentry.requests[0].body).not.toMatch(/marker|127\.0\.0\.1/);
    const exported = (signal) =>
      collector.requests.flatMap(({ url, body }) => (url.pathname === `/v1/${signal}` ? body : [])).join();
    expect(exported("traces")).toContain(trace_id);
    for (const signal of ["traces", "metrics"])
      expect(exported(signal)).toContain('{"key":"error.type","value":{"stringValue":"500"}}');
  });

  it.each(["throw", "reject"])("gets a crash by %s before the process exits", async (how) => {
    const { service, events } = await withSentry();
    await service.call(`/test/crash?how=${how}`);
    expect(await service.exited).toBe(1);
    expect(events()).toMatchObject([
      {
        level: "fatal",
        exception: { values: [{ value: expect.stringContaining("nobody"), mechanism: { handled: false } }] },
      },
    ]);
  });

  it("gets a dead job once, without the profile, and a failed sync run", async () => {
    const clerk = await startClerk();
    opened.push(clerk);
    const retries = { JOB_RETRY_LIMIT: "1", JOB_RETRY_DELAY_SECONDS: "1" };
    const { sentry, service, events } = await withSentry({ ...clerk.env, ...retries, FAILING_SUBSCRIBER: "1" });
    const { traceId } = await service.feed(userCreated("user_1", { first_name: "Markerina" }));
    await expect.poll(events).toHaveLength(1);
    clerk.intercept = () => [401, {}];
    const { body: run } = await service.admin("/v1/sync-runs", { json: { mode: "check" } });
    await finished(service, run.id);
    await service.stop();
    expect(events().map(({ tags }) => tags)).toMatchObject([
      { source: "job", queue: expect.stringContaining("failing"), trace_id: traceId },
      { source: "sync", runId: run.id },
    ]);
    expect(sentry.requests[0].body).not.toMatch(/Markerina|user_1@/);
  });

  it.skipIf(!POSTGRES_URL)("gets a delivery's first failure, and one report of a storm of 503s", async () => {
    const storage = await postgresStorage();
    const { sentry, service, events } = await withSentry(storage.env, { entry: null });
    await sql(storage.url, "alter table rosterd.users add constraint picky check (first_name <> 'Markerina')");
    const { id } = await service.feed(userCreated("user_1", { first_name: "Markerina" }));
    await service.admin(`/v1/deliveries/${id}/replay`, { method: "POST" });
    await storage.drop();
    const answers = await Promise.all(Array.from({ length: 100 }, (_, n) => service.deliver(userCreated(`user_${n}`))));
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([503]));
    await service.stop();
    expect(events()).toMatchObject([
      { release: `rosterd@${manifest.version}`, tags: { source: "delivery", deliveryId: id } },
      { tags: { source: "request" } },
    ]);
    expect(sentry.requests[0].body).toContain("picky");
    expect(sentry.requests[0].body).not.toContain("Markerina");
  });

  it("harms nothing when it hangs", async () => {
    const { sentry, service } = await withSentry({}, { answer: () => undefined });
    for (let n = 0; n < 100; n++) expect((await service.call("/test/fail")).status).toBe(500);
    expect((await service.deliver(userCreated("user_1"))).status).toBe(200);
    expect([await service.stop(), service.stderr]).toEqual([0, ""]);
    expect(sentry.requests.length).toBeGreaterThan(0);
    expect(sentry.requests.length).toBeLessThanOrEqual(60);
  });
});

it("gives each library instance's onError its own errors, redacted, and survives one that throws", async () => {
  const faulty = defineModule({
    name: "faulty",
    compose: () => ({
      routes: async (app) =>
        void app.get("/fail/:how", { config: { access: "public" } }, async ({ params }) => {
          if (params.how === "expectedly") throw new NotFoundError("No such thing");
          throw Object.assign(new RangeError("for a@example.com"), { profile: "Markerina" });
        }),
    }),
  });
  const heard = [];
  const one = await guest(await anyStorage(), { modules: [faulty], onError: (...given) => heard.push(given) });
  const other = await guest(await anyStorage(), { modules: [faulty], onError: () => JSON.parse("{") });
  const status = async (rosterd, how) => (await rosterd.fetch(new Request(`http://localhost/fail/${how}`))).status;
  expect([await status(one, "expectedly"), await status(one, "badly"), await status(other, "badly")]).toEqual([
    404, 500, 500,
  ]);
  expect(heard).toMatchObject([
    [
      { name: "RangeError", message: "for [redacted]" },
      {
        source: "request",
        route: "GET /fail/:how",
        traceId: expect.stringMatching(/^[0-9a-f]{32}$/),
        requestId: expect.any(String),
      },
    ],
  ]);
  expect(heard[0][0]).not.toHaveProperty("profile");
});

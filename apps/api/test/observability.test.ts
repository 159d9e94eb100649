import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { SESSION_ENV } from "./support/clerk.ts";
import { ADMIN_TOKEN, SECRET } from "./support/client.ts";
import { userCreated } from "./support/events.ts";
import { rawRequest, requestHead, standIn } from "./support/loopback.ts";
import { killAll, startService } from "./support/service.ts";
import { anyStorage } from "./support/storage.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const EMAIL = "marker.person@example.com";
const TOKEN = "markerBearerValue";

// One life of the built server, from start to exit. The tests read what it left behind.
describe("what an on-call engineer sees", () => {
  let service;
  let axiom;
  let collector;
  let metrics;
  let delivery;
  let answers;
  let exitCode;
  let spans;
  const exported = (signal) =>
    collector.requests.filter(({ url }) => url.pathname === `/v1/${signal}`).map(({ body }) => JSON.parse(body));
  const attribute = (span, name) => span.attributes.find(({ key }) => key === name)?.value.stringValue;
  const linesOf = (requestId) => service.lines().filter((line) => line.requestId === requestId);
  const withId = (id, headers = {}) => ({ headers: { "x-request-id": id, ...headers } });

  async function sendMarkersEverywhere() {
    for (const [path, operations] of Object.entries((await service.call("/openapi.json")).body.paths)) {
      for (const method of Object.keys(operations)) {
        for (const token of [TOKEN, ADMIN_TOKEN]) {
          const url = `${path.replace("{id}", EMAIL)}?email=${EMAIL}&cursor=${TOKEN}`;
          const headers = { cookie: `__session=${TOKEN}`, "svix-signature": TOKEN, "x-request-id": EMAIL };
          const json = { type: EMAIL, mode: TOKEN, level: { label: "warn" }, messages: [EMAIL, { password: TOKEN }] };
          await service.call(url, { token, headers, ...(method === "post" && { json }) });
        }
      }
    }
    await service.call(`/nowhere/${encodeURIComponent(EMAIL)}?token=${TOKEN}`);
    await service.call(`/%zz?token=${TOKEN}`);
    await service.admin("/v1/sync-runs", {
      method: "POST",
      body: `{"${TOKEN}`,
      headers: { "content-type": "application/json" },
    });
    await service.deliver({ type: EMAIL, data: { id: EMAIL } });
  }

  beforeAll(async () => {
    [axiom, collector] = [await standIn(), await standIn()];
    service = await startService({
      ...(await anyStorage()).env,
      ...SESSION_ENV,
      AXIOM_LOGS_ENABLED: "true",
      AXIOM_EVENTS_DATASET: "events",
      AXIOM_EVENTS_TOKEN: "xaat-for-the-stand-in",
      AXIOM_URL: axiom.url,
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
      LOG_SLOW_REQUEST_MS: "0",
    });
    const traceOf = (n) => `00-${String(n + 1).padStart(32, "0")}-00f067aa0ba902b7-01`;
    answers = await Promise.all(
      Array.from({ length: 200 }, (_, n) =>
        service.deliver(userCreated(`user_${n}`, { email: EMAIL }), {
          id: `msg_${n}`,
          path: "/webhooks/clerk/v1/events",
          ...withId(`req-${n}`, { traceparent: traceOf(n) }),
        }),
      ),
    );
    await service.deliver(userCreated("user_0"), { id: "msg_0" });
    delivery = await service.deliver(
      userCreated("user_traced"),
      withId("traced", { traceparent: `00-${TRACE}-00f067aa0ba902b7-01` }),
    );
    answers.traceIds = Object.fromEntries(
      (await service.all("/v1/deliveries")).map(({ id, traceId }) => [id, traceId]),
    );
    await service.deliver("{}", { at: 0, ...withId("late") });
    await service.call("/nope?x=1", withId("missing"));
    await service.call("/health", { method: "OPTIONS", ...withId("options") });
    const abandoned = rawRequest(
      service.url,
      `${requestHead("/webhooks/clerk/v1/user-created", { "content-length": 99, "x-request-id": "gone" })}{`,
    );
    await service.call("/health");
    abandoned.socket.resetAndDestroy();
    await vi.waitUntil(() => linesOf("gone").length > 0, 30_000);
    metrics = { before: (await service.admin("/metrics")).text };
    await sendMarkersEverywhere();
    metrics.after = (await service.admin("/metrics")).text;
    exitCode = await service.stop();
    spans = exported("traces").flatMap((batch) =>
      batch.resourceSpans.flatMap((r) => r.scopeSpans.flatMap((s) => s.spans)),
    );
  });
  afterAll(() => {
    killAll();
    axiom.close();
    collector.close();
  });

  it("has the standard fields and real ids on every line from start to exit", () => {
    expect([exitCode, service.stderr]).toEqual([0, ""]);
    for (const line of service.lines()) {
      expect(line).toMatchObject({
        level: expect.stringMatching(/^(info|warn|error)$/),
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        msg: expect.any(String),
        type: "log",
        hostname: expect.any(String),
        pid: service.child.pid,
        service: "rosterd",
        version: manifest.version,
        env: "development",
        trace_id: expect.stringMatching(/^(?!0+$)[0-9a-f]{32}$/),
        span_id: expect.stringMatching(/^(?!0+$)[0-9a-f]{16}$/),
      });
    }
  });

  it("never swaps ids among 200 concurrent requests", () => {
    for (const [n, answer] of answers.entries()) {
      const trace_id = String(n + 1).padStart(32, "0");
      expect(answer.headers.get("x-request-id")).toBe(`req-${n}`);
      expect(linesOf(`req-${n}`)).toMatchObject([
        { msg: "http.request.completed", level: "info", status: 200, trace_id },
      ]);
      expect(answers.traceIds[`msg_${n}`]).toBe(trace_id);
    }
  });

  it("exports a delivery's trace, which its log line and its shared commit point to", () => {
    const [line] = linesOf("traced");
    const own = spans.filter(({ traceId }) => traceId === answers.traceIds[delivery.id]);
    expect(own.map(({ name }) => name).sort()).toEqual([
      "POST /webhooks/clerk/v1/user-created",
      "database.write",
      "webhook.verify",
    ]);
    const request = own.find(({ spanId }) => spanId === line.span_id);
    expect([request.traceId, attribute(request, "request.id")]).toEqual([TRACE, "traced"]);
    expect(spans.filter(({ links }) => links?.some(({ traceId }) => traceId === TRACE))).toMatchObject([
      { name: "database.commit" },
    ]);
  });

  it("names the cause of a refusal in the log and on the failed span", () => {
    expect(linesOf("late")).toMatchObject([
      {
        msg: "http.request.error",
        level: "warn",
        method: "POST",
        statusCode: 400,
        reason: "bad_timestamp",
        err: { type: "BadRequestError" },
      },
      { msg: "http.request.completed", level: "warn", status: 400, durationMs: expect.any(Number) },
    ]);
    const failed = spans.find(
      ({ traceId, name }) => traceId === linesOf("late")[0].trace_id && name === "webhook.verify",
    );
    expect(failed).toMatchObject({ status: { code: 2 }, events: [{ name: "exception" }] });
  });

  it("describes a request as OpenTelemetry's HTTP conventions say", () => {
    const described = (id) => {
      const span = spans.find((each) => attribute(each, "request.id") === id);
      return [
        span.name,
        span.status.code ?? 0,
        ...["url.path", "url.scheme", "http.route", "error.type"].map((name) => attribute(span, name)),
      ];
    };
    const path = "/webhooks/clerk/v1/user-created";
    expect(described("traced")).toEqual([`POST ${path}`, 0, path, "http", path, undefined]);
    expect(described("missing")).toEqual(["GET", 0, "/nope", "http", undefined, undefined]);
  });

  it("logs an unknown URL less its query, an abandoned request, and no completed OPTIONS", () => {
    const completed = (id) => linesOf(id).filter(({ msg }) => msg === "http.request.completed");
    expect(completed("missing")).toMatchObject([{ path: "/nope", status: 404 }]);
    expect(completed("gone")).toMatchObject([{ status: 499, aborted: true }]);
    expect(completed("options")).toEqual([]);
  });

  it("counts each request and each delivery once", () => {
    const series = metrics.before.split("\n");
    for (const expected of [
      'http_server_request_duration_count{http_request_method="POST",http_route="/webhooks/clerk/v1/events",http_response_status_code="200",url_scheme="http"} 200',
      'rosterd_deliveries_total{type="user.created",status="applied"} 201',
      "rosterd_delivery_repeats_total 1",
      'rosterd_delivery_refusals_total{cause="bad_timestamp"} 1',
      "rosterd_delivery_lag_count 201",
      "rosterd_commit_batch_size_sum 202",
    ]) {
      expect(series).toContain(expected);
    }
    expect(metrics.before).toMatch(/^rosterd_db_pool_connections\{state="idle"\} \d/m);
    expect(metrics.before).toMatch(/^nodejs_eventloop_delay_p99 \d/m);
    expect(metrics.after).not.toContain("nope");
    expect(JSON.stringify(exported("metrics"))).toContain("http.server.request.duration");
  });

  it("lets no marker into any log, span or metric", () => {
    const everything = [
      service.stdout,
      metrics.after,
      ...[...axiom.requests, ...collector.requests].map(({ body }) => body),
    ].join("\n");
    for (const marker of ["marker.person", TOKEN, ADMIN_TOKEN, SECRET, "xaat-for"])
      expect(everything).not.toContain(marker);
    expect(service.stdout).toContain("browser.log");
  });

  it("gets every line, the last included, to its level's file, to Axiom and to the collector", () => {
    const lines = service.lines();
    expect(lines.at(-1).msg).toBe("service.stopped");
    for (const level of ["info", "warn"]) {
      const file = readFileSync(join(service.cwd, "logs", `${level}.log`), "utf8");
      expect(
        file
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line)),
      ).toEqual(lines.filter((line) => line.level === level));
    }
    const ingested = axiom.requests.flatMap(({ body }) => body.split("\n").map((line) => JSON.parse(line)));
    expect(ingested.map(({ msg }) => msg)).toEqual(lines.map(({ msg }) => msg));
    expect(axiom.requests[0].headers.authorization).toBe("Bearer xaat-for-the-stand-in");
    const records = exported("logs").flatMap((batch) =>
      batch.resourceLogs.flatMap((r) => r.scopeLogs.flatMap((s) => s.logRecords)),
    );
    expect(records).toContainEqual(
      expect.objectContaining({ traceId: TRACE, body: { stringValue: "http.request.completed" } }),
    );
    expect(records).toContainEqual(expect.objectContaining({ body: { stringValue: "service.stopped" } }));
  });
});

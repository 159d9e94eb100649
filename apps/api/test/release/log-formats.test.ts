import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { SESSION_ENV, sessionToken } from "../support/clerk.ts";
import { standIn } from "../support/loopback.ts";
import { EXTENDED_SERVER, killAll, runToEnd, SERVER, startService } from "../support/service.ts";
import { anyStorage } from "../support/storage.ts";

afterEach(killAll);

it("writes Google Cloud's fields to standard output only", async () => {
  const axiom = await standIn();
  const service = await startService(
    {
      ...(await anyStorage()).env,
      LOG_FORMAT: "gcp",
      GOOGLE_CLOUD_PROJECT: "a-project",
      AXIOM_LOGS_ENABLED: "true",
      AXIOM_EVENTS_DATASET: "d",
      AXIOM_EVENTS_TOKEN: "xaat-test",
      AXIOM_URL: axiom.url,
    },
    { entry: EXTENDED_SERVER },
  );
  for (const path of ["/test/fail", "/v1/users"]) await service.call(path);
  await service.stop();
  axiom.close();

  const lines = service.lines();
  expect(lines.filter(({ message }) => message === "http.request.error")).toMatchObject([
    { severity: "ERROR", stack_trace: expect.stringMatching(/^Error: a fault about \[redacted\]\n +at /) },
    { severity: "WARNING" },
  ]);
  for (const line of lines) {
    expect(line).toMatchObject({
      severity: expect.stringMatching(/^(INFO|WARNING|ERROR)$/),
      "logging.googleapis.com/trace": `projects/a-project/traces/${line.trace_id}`,
      "logging.googleapis.com/spanId": line.span_id,
    });
  }
  for (const text of [
    readFileSync(join(service.cwd, "logs/error.log"), "utf8"),
    axiom.requests.map(({ body }) => body).join(),
  ]) {
    expect(text).toContain('"msg":"http.request.error"');
    expect(text).not.toContain("severity");
  }
});

it("says in that format too that a setting is bad", async () => {
  const run = await runToEnd([SERVER], { LOG_FORMAT: "gcp", PORT: "none" });
  expect(run.lines()).toMatchObject([{ severity: "CRITICAL", message: expect.stringContaining("PORT") }]);
});

it.each([
  ["false", [undefined, undefined]],
  ["true", ["127.0.0.1", "a-browser"]],
])("names the settings that were set and a session's user, with LOG_CLIENT_DETAILS=%s", async (details, client) => {
  const service = await startService({ ...(await anyStorage()).env, ...SESSION_ENV, LOG_CLIENT_DETAILS: details });
  await service.call("/v1/me", { token: sessionToken("user_1"), headers: { "user-agent": "a-browser" } });
  await service.admin("/v1/users");
  await service.stop();

  const [validated, ...again] = service.lines().filter(({ msg }) => msg === "env.validated");
  expect(again).toEqual([]);
  expect(validated.names).toEqual(expect.arrayContaining(["ADMIN_API_TOKEN", "CLERK_JWT_KEY", "PORT"]));
  expect(validated.names.filter((name) => !/^[A-Z_]+$/.test(name) || /^(LOG_LEVEL|PATH)$/.test(name))).toEqual([]);
  const [me, list] = service.lines().filter(({ msg }) => msg === "http.request.completed");
  expect([me.userId, list.userId, me.ip, me.userAgent]).toEqual(["user_1", undefined, ...client]);
});

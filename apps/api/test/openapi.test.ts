import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { ADMIN_TOKEN } from "./support/client.ts";
import { joined, organizationData, userCreated } from "./support/events.ts";
import { ROOT, runToEnd } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

// What nobody, an outsider, a member and the admin get.
const open = [200, 200, 200, 200];
const unsigned = [400, 400, 400, 400];
const adminOnly = (status = 200) => [401, 401, 401, status];
const EXPECTED = {
  ...Object.fromEntries(["put", "patch", "delete"].map((method) => [`${method} /test/{key}`, [401, 200, 200, 401]])),
  "get /health": open,
  "get /health/ready": open,
  "get /openapi.json": open,
  "post /webhooks/clerk/v1/user-created": unsigned,
  "post /webhooks/clerk/v1/events": unsigned,
  "get /v1/me": [401, 200, 200, 401],
  "get /v1/me/memberships": [401, 200, 200, 401],
  "get /v1/organizations/{id}": [401, 404, 200, 200],
  "get /v1/organizations/{id}/memberships": [401, 404, 200, 200],
  "get /v1/organizations": adminOnly(),
  "get /v1/users": adminOnly(),
  "get /v1/users/{id}": adminOnly(),
  "get /v1/users/{id}/memberships": adminOnly(),
  "get /v1/users/{id}/permissions": adminOnly(),
  "post /v1/users/import": adminOnly(415),
  "get /v1/deliveries": adminOnly(),
  "get /v1/deliveries/{id}": adminOnly(),
  "post /v1/deliveries/{id}/replay": adminOnly(),
  "post /v1/deliveries/replay": adminOnly(400),
  "get /v1/sync-runs": adminOnly(),
  "get /v1/sync-runs/{id}": adminOnly(404),
  "post /v1/sync-runs": adminOnly(400),
  "get /v1/jobs/dead": adminOnly(),
  "post /v1/jobs/{id}/retry": adminOnly(404),
  "post /v1/jobs/retry": adminOnly(),
  "get /v1/me/entitlements": [401, 200, 200, 401],
  "get /v1/organizations/{id}/entitlements": [401, 404, 200, 200],
  ...Object.fromEntries(
    `users/{id}/entitlements users/{id}/sessions organizations/{id}/invitations organizations/{id}/domains roles permissions plans
     subscriptions subscription-items payment-attempts waitlist-entries changes endpoints`
      .split(/\s+/)
      .map((path) => [`get /v1/${path}`, adminOnly()]),
  ),
  "post /v1/endpoints": adminOnly(400),
  "post /v1/endpoints/{id}/rewind": adminOnly(400),
  ...Object.fromEntries(["get", "patch", "delete"].map((method) => [`${method} /v1/endpoints/{id}`, adminOnly(404)])),
  ...Object.fromEntries(
    ["pause", "resume", "rotate-secret", "test", "replay"].map((verb) => [
      `post /v1/endpoints/{id}/${verb}`,
      adminOnly(404),
    ]),
  ),
  "get /v1/endpoints/{id}/set-aside": adminOnly(404),
  "get /metrics": adminOnly(),
  "get /v1/status": adminOnly(),
  "get /v1/doctor": adminOnly(),
  "post /v1/client-logs": adminOnly(400),
};

let app;
let document;
let operations;
beforeAll(async () => {
  app = await startApp(anyStorage, SESSION_ENV, ({ app }) => {
    // A module's first routes of other methods, with no GET beside them.
    for (const method of ["PUT", "PATCH", "DELETE"]) {
      const schema = { operationId: method, summary: method, tags: ["Test"], response: { 200: {} } };
      app.register(async (app) =>
        app.route({ method, url: "/test/:key", config: { access: "session" }, schema, handler: () => ({}) }),
      );
    }
  });
  const secret = { private_metadata: { note: "HUSH" } };
  await app.feed(userCreated("user_member", secret), userCreated("user_outsider"));
  await app.deliver(
    joined("orgmem_1", "org_1", "user_member", { ...secret, organization: organizationData("org_1", secret) }),
    { id: "msg_1" },
  );
  document = (await app.call("/openapi.json")).body;
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
  );
});
afterAll(() => app.stop());

it("describes every route in full", () => {
  expect(operations.map(({ method, path }) => `${method} ${path}`)).toEqual(
    expect.arrayContaining(Object.keys(EXPECTED)),
  );
  expect(new Set(operations.map(({ operation }) => operation.operationId)).size).toBe(operations.length);
  for (const { operation } of operations) {
    expect(operation).toMatchObject({
      operationId: expect.any(String),
      summary: expect.any(String),
      tags: [expect.any(String)],
      security: expect.any(Array),
    });
  }
});

it("answers every route as it should to nobody, an outsider, a member and the admin", async () => {
  const tokens = [undefined, sessionToken("user_outsider"), sessionToken("user_member"), ADMIN_TOKEN];
  const ids = { users: "user_member", organizations: "org_1", deliveries: "msg_1" };
  for (const { path, method, operation } of operations) {
    const name = `${method} ${path}`;
    const url = path.replace(/{\w+}/g, ids[path.split("/")[2]] ?? "unknown");
    const answers = [];
    const sent = { method: method.toUpperCase(), ...(/^p/.test(method) && { json: {} }) };
    for (const token of tokens) answers.push(await app.call(url, { token, ...sent }));
    const statuses = answers.map(({ status }) => status);

    // A route of a module added later must at least be closed to strangers, unless it is documented as public.
    if (name in EXPECTED) expect([name, statuses]).toEqual([name, EXPECTED[name]]);
    expect([name, statuses[0] === 401]).toEqual([name, operation.security.length > 0]);
    expect(Object.keys(operation.responses)).toEqual(expect.arrayContaining(statuses.map(String)));
    for (const { text } of answers.slice(0, 3)) expect(text).not.toContain("HUSH");
    if (/^get \/v1\/(users|organizations)(\/{id}(\/memberships)?)?$/.test(name))
      expect(answers[3].text).toContain("HUSH");
  }
});

it("yields a typed client that compiles and calls the service", async () => {
  const cwd = scratchFolder();
  symlinkSync(join(ROOT, "apps/api/node_modules"), join(cwd, "node_modules"));
  writeFileSync(join(cwd, "openapi.json"), JSON.stringify(document));
  writeFileSync(
    join(cwd, "main.mts"),
    `import createClient from "openapi-fetch";
     import type { paths } from "./schema.d.mts";
     const client = createClient<paths>({ baseUrl: "${app.url}", headers: { authorization: "Bearer ${ADMIN_TOKEN}" } });
     const { data } = await client.GET("/v1/users/{id}", { params: { path: { id: "user_member" } } });
     const email: string | null | undefined = data?.email;
     // @ts-expect-error The types are real: there is no such field.
     data?.nickname;
     const list = await client.GET("/v1/users", { params: { query: { q: "user_" } } });
     const replay = await client.POST("/v1/deliveries/replay", { body: { status: "failed" } });
     console.log(email, list.data?.items.length, replay.data?.replayed);`,
  );
  const run = (tool, ...args) => execFileSync(join(ROOT, tool), args, { cwd, encoding: "utf8" });
  run("scripts/client-generator/node_modules/.bin/openapi-typescript", "openapi.json", "-o", "schema.d.mts");
  run("node_modules/.bin/tsc", "--noEmit", "--strict", "--module", "nodenext", "main.mts");
  expect((await runToEnd(["main.mts"], {}, { cwd })).stdout).toBe("user_member@example.com 2 0\n");
});

import { once } from "node:events";
import { createServer, request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, it, onTestFinished } from "vitest";
import { defineModule } from "../src/library/index.ts";
import { toNodeHandler } from "../src/library/node.ts";
import { externalTables } from "../src/library/prisma.ts";
import { startClerk } from "./support/clerk.ts";
import { ADMIN_TOKEN, createClient, WEBHOOK_PATH } from "./support/client.ts";
import { userCreated, userData } from "./support/events.ts";
import { closeGuests, guest, webhookRequest } from "./support/library.ts";
import { CLI, runToEnd } from "./support/service.ts";
import { anyStorage, POSTGRES_URL, postgresStorage, sql } from "./support/storage.ts";

const env = { ADMIN_API_TOKEN: ADMIN_TOKEN };
const servers = [];
afterEach(async () => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  await closeGuests();
});

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const listener = (handle) =>
  defineModule({
    name: "listener",
    compose: ({ subscribe }) => subscribe({ name: "listen", on: "user.registered", handle }),
  });

describe("a base path", () => {
  it("has the API, the pages and the command line under it, and nothing beside it", async () => {
    const rosterd = await guest(await anyStorage(), { env, basePath: "/api/rosterd/" });
    const origin = await serve(toNodeHandler(rosterd.fetch));
    const [host, app] = [createClient(origin), createClient(`${origin}/api/rosterd`)];
    expect((await app.feed(userCreated("user_1"))).status).toBe("applied");
    expect((await rosterd.handleWebhook(webhookRequest(userCreated("user_2")))).status).toBe(200);
    for (const path of ["/health", "/api/rosterdx/health", "/api/health"])
      expect((await host.call(path)).status, path).toBe(404);

    for (const path of ["", "/"]) expect((await app.call(path)).headers.get("location")).toBe("/api/rosterd/console");
    for (const page of ["/console", "/console/", "/reference", "/reference/"]) {
      const files = (await app.call(page)).text.match(/(?<=(src|href)=")[^"]+/g);
      expect(files.length).toBeGreaterThan(0);
      for (const file of files) expect([file, (await host.call(file)).status]).toEqual([file, 200]);
    }
    expect((await app.call("/console/assets/..%2F..%2Fpackage.json")).status).toBe(404);
    expect((await app.call("/reference")).text).toContain('"/api/rosterd/openapi.json"');
    expect((await app.call("/openapi.json")).body.servers).toEqual([{ url: "/api/rosterd" }]);

    const { stdout } = await runToEnd([CLI, "console", "--url", `${app.url}/`], env);
    expect(stdout).toBe(`${app.url}/console#token=${ADMIN_TOKEN}\n`);
    expect((await fetch(`${await rosterd.listen()}/health`)).url).toMatch(/\d\/api\/rosterd\/health$/);
  });

  it.each(["api", "https://example.com/api", "/a//b", "/a/../b", '/a"b', "/a?b"])("cannot be %s", (basePath) =>
    expect(guest({ env: {} }, { basePath })).rejects.toThrow("basePath must be a path such as /api/rosterd"),
  );
});

describe("waitUntil", () => {
  it("is handed the work that follows a delivery or a first sign-in, which the answer does not wait for", async () => {
    const [heard, work, allowed] = [[], [], Promise.withResolvers()];
    const modules = [listener(({ user }) => allowed.promise.then(() => heard.push(user.identityProviderUserId)))];
    const clerk = await startClerk();
    onTestFinished(clerk.close);
    clerk.add("users", userData("user_2"));
    const rosterd = await guest(await anyStorage(), {
      env: clerk.env,
      modules,
      waitUntil: (promise) => work.push(promise),
    });
    expect((await rosterd.handleWebhook(webhookRequest(userCreated("user_1")))).status).toBe(200);
    allowed.resolve();
    await Promise.all(work);
    expect(heard).toEqual(["user_1"]);
    await rosterd.users.ensure("user_2");
    await Promise.all(work);
    expect(heard).toEqual(["user_1", "user_2"]);
  });

  it("does not spoil the answer when it throws", async () => {
    const waitUntil = () => {
      throw new Error("outside a request");
    };
    const rosterd = await guest(await anyStorage(), { waitUntil });
    expect((await rosterd.handleWebhook(webhookRequest(userCreated("user_1")))).status).toBe(200);
  });
});

it("gives a slow route all the time that it needs, once the body has arrived", async () => {
  const routes = async (app) => app.all("/slow", { config: { access: "public" } }, () => sleep(300, "done"));
  const modules = [defineModule({ name: "slow", compose: () => ({ routes }) })];
  const rosterd = await guest(await anyStorage(), { modules, env: { REQUEST_TIMEOUT_MS: "100" } });
  const ask = async (init?) => (await rosterd.fetch(new Request("http://localhost/slow", init))).status;
  const post = (body) => ask({ method: "POST", body, headers: { "content-type": "application/json" }, duplex: "half" });
  expect(await Promise.all([ask(), post("{}"), post(new ReadableStream())])).toEqual([200, 200, 408]);
});

// The release tests run it in Express, with Express's own parsers.
it("runs jobs after startJobs, with no request to prompt it", async () => {
  const heard = [];
  const rosterd = await guest(await anyStorage(), {
    modules: [listener(async (event) => void heard.push(event.type))],
  });
  await rosterd.handleWebhook(webhookRequest(userCreated("user_1")));
  await rosterd.startJobs();
  await expect.poll(() => heard).toEqual(["user.registered"]);
});

it("lets a cron post an empty form", async () => {
  const rosterd = await guest(await anyStorage(), { env });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const request = new Request("http://localhost/v1/jobs/run", { method: "POST", headers, body: new URLSearchParams() });
  expect(await (await rosterd.fetch(request)).json()).toEqual({ done: true });
});

describe("toNodeHandler", () => {
  it("counts each address apart for the rate limit", async () => {
    const rosterd = await guest(await anyStorage(), { env: { ...env, RATE_LIMIT_PER_MINUTE: "2" } });
    const url = `${await serve(toNodeHandler(rosterd.fetch))}/v1/users`;
    const statuses = [];
    for (const localAddress of ["127.0.0.1", "127.0.0.1", "127.0.0.1", "127.0.0.2"]) {
      const [response] = await once(httpRequest(url, { localAddress }).end(), "response");
      statuses.push(response.resume().statusCode);
    }
    expect(statuses).toEqual([401, 401, 429, 401]);
  });

  it("answers 500 for a body that is gone, says how to mend that, and takes one that was kept", async () => {
    const errors = [];
    const logger = { level: "error", error: (_fields, message) => errors.push(message) };
    const rosterd = await guest(await anyStorage(), { logger });
    const parsers = { "/json": JSON.parse, "/raw": (bytes) => bytes, "/text": String };
    const handler = toNodeHandler(rosterd.handleWebhook);
    const app = createClient(
      await serve(async (request, response) => {
        request.body = parsers[request.url](await buffer(request));
        await handler(request, response);
      }),
    );
    const event = userCreated("user_1", { first_name: "Zoë" });
    expect(await app.deliver(event, { path: "/json" })).toMatchObject({ status: 500 });
    expect(errors).toEqual([expect.stringContaining("before app.use(express.json())")]);
    expect(await rosterd.users.get("user_1")).toBeUndefined();
    for (const path of ["/raw", "/text"]) expect((await app.deliver(event, { path })).status).toBe(200);
    expect((await rosterd.users.get("user_1")).firstName).toBe("Zoë");
  });

  it("refuses a large body, outlives a client that leaves, and answers 500 once Rosterd is closed", async () => {
    const rosterd = await guest(await anyStorage());
    const handled = [];
    const handler = toNodeHandler(rosterd.fetch);
    const app = createClient(await serve((request, response) => handled.push(handler(request, response))));
    const upload = (length) => {
      const request = httpRequest(app.url + WEBHOOK_PATH, { method: "POST", headers: { "content-length": length } });
      request.on("error", () => {}).write("{");
      return request;
    };
    expect((await once(upload(3_000_000), "response"))[0].statusCode).toBe(413);
    const leaving = upload(100);
    await expect.poll(() => handled.length).toBe(2);
    leaving.destroy();
    await Promise.all(handled);

    expect((await app.call(WEBHOOK_PATH, { method: "POST" })).body).toEqual({ message: "Missing body" });
    await rosterd.close();
    expect((await app.call("/health")).status).toBe(500);
  });
});

it.skipIf(!POSTGRES_URL)("lists for Prisma exactly the tables that a migrated database has", async () => {
  const storage = await postgresStorage();
  await guest(storage);
  const rows = await sql(
    storage.url,
    "select 'rosterd.' || tablename as name from pg_tables where schemaname = 'rosterd'",
  );
  expect(externalTables).toEqual(rows.map(({ name }) => name).sort());
});

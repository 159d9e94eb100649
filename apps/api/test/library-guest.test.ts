import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { SECRET, signedHeaders } from "./support/client.ts";
import { userCreated } from "./support/events.ts";
import { killAll, runToEnd } from "./support/service.ts";
import { anyStorage, POSTGRES_URL, scratchFolder } from "./support/storage.ts";

afterEach(killAll);

async function host(does) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "FROM_DOTENV=1\n");
  const body = JSON.stringify(userCreated("user_1"));
  const env = {
    ...(await anyStorage()).env,
    CLERK_WEBHOOK_SIGNING_SECRET: SECRET,
    PORT: "0",
    HOST_DOES: does,
    DELIVERY: JSON.stringify({ body, headers: signedHeaders(body) }),
  };
  const run = await runToEnd([join(import.meta.dirname, "fixtures/host.ts")], env, { cwd });
  expect(run.code, run.stderr).toBe(0);
  const seen = JSON.parse(run.stderr);
  expect(seen.status).toBe(200);
  return { ...seen, lines: run.lines(), files: readdirSync(cwd) };
}

it("leaves no handler, file or variable behind, logs with trace ids, and lets the process end", async () => {
  const { before, after, files, dotenv, lines } = await host("listen");
  expect([after, files, dotenv]).toEqual([before, [".env"], undefined]);
  expect(JSON.stringify(lines)).toContain("http.request.completed");
  expect(lines.filter(({ trace_id }) => !/^(?!0+$)[0-9a-f]{32}$/.test(trace_id))).toEqual([]);
});

it("joins the host's trace", async () => {
  const { spans, lines } = await host("trace");
  const { traceId } = spans.find(({ name }) => name === "host");
  expect(spans.filter((span) => span.traceId === traceId).map(({ name }) => name)).toContainEqual(
    expect.stringMatching(/^POST/),
  );
  expect(lines.find(({ method }) => method === "POST").trace_id).toBe(traceId);
});

it.skipIf(!POSTGRES_URL)("loads nothing that it does not use, and keeps no timer going, even unclosed", async () => {
  const { loaded } = await host("forget");
  expect(loaded.join()).toContain("/fastify/");
  // The bundle names the source of each of its parts in a comment.
  const bundled = loaded
    .filter((url) => url.includes("/apps/api/dist/"))
    .flatMap((url) => readFileSync(new URL(url), "utf8").match(/^\/\/ \S*/gm) ?? []);
  expect(bundled.join()).toContain("/svix/");
  const unused = /@electric-sql|@aws-sdk|@scalar|@sentry|exporter-|sdk-node|@axiomhq|drizzle-orm|console-files/;
  expect([...loaded, ...bundled].filter((path) => unused.test(path))).toEqual([]);
});

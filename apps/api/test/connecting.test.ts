import { writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { logger } from "@rosterd/kernel";
import { afterEach, describe, expect, it } from "vitest";
import { loadSettings } from "../src/config/settings.ts";
import { BASE_ENV, createClient } from "./support/client.ts";
import { CLI, killAll, runToEnd, SERVER, startService } from "./support/service.ts";
import { POSTGRES_URL, postgresStorage, scratchFolder } from "./support/storage.ts";

logger.level = "silent";
afterEach(killAll);

describe("a password that is not percent-encoded", () => {
  const PIECES = /HUSH|65001/i;

  it.each([
    "a@HUSH#HUSH",
    "65001#HUSH",
    "a@HUSH/HUSH",
    "a@HUSH?HUSH",
    "65001/HUSH",
    "HUSH#HUSH",
    "a@HUSH:65001?b=HUSH",
  ])("is refused with the way to write it: %s", (password) => {
    const load = () => loadSettings({ ...BASE_ENV, DATABASE_URL: `postgres://me:${password}@127.0.0.1:1/db` });
    expect(load).toThrow("write @ as %40, # as %23");
    expect(load).not.toThrow(PIECES);
  });

  it("is not cut at its # in .env", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, ".env"), "DATABASE_URL=postgres://me:a@127.0.0.1:65001#HUSH@127.0.0.1:1/db # ours\n");
    const { code, stderr } = await runToEnd([CLI, "migrate"], { DATABASE_WAIT_SECONDS: "0" }, { cwd });
    expect([code, stderr, stderr]).toEqual([1, expect.stringContaining("%23"), expect.not.stringMatching(PIECES)]);
  });

  it("stays out of the messages when something else has cut it into a host and a port", async () => {
    const env = { DATABASE_URL: "postgres://me:a@127.0.0.99:65001", DATABASE_WAIT_SECONDS: "1" };
    const run = await runToEnd([SERVER], { ...BASE_ENV, ...env });
    expect(run.lines().at(-1).msg).toMatch(/^Cannot use DATABASE_URL after 1 s.*ECONNREFUSED/);
    expect(JSON.stringify(run.lines().map(({ msg, problem }) => [msg, problem]))).not.toMatch(/0\.99|65001/);
  });

  it("does not make an @ in a parameter suspect", () => {
    const DATABASE_URL = "postgres://me:a@127.0.0.1:1/db?user=me@server&sslrootcert=/home/me@work/ca.crt";
    expect(loadSettings({ ...BASE_ENV, DATABASE_URL }).DATABASE_URL).toBe(DATABASE_URL);
  });
});

const hasIpv6 = Object.values(networkInterfaces()).some((addresses) =>
  addresses.some(({ address }) => address === "::1"),
);

it.skipIf(!hasIpv6 || !POSTGRES_URL)("listens on IPv4 and IPv6 in production", async () => {
  const service = await startService({ ...(await postgresStorage()).env, NODE_ENV: "production", HOST: "" });
  for (const host of ["127.0.0.1", "[::1]"]) {
    expect((await createClient(`http://${host}:${new URL(service.url).port}`).call("/health/ready")).status).toBe(200);
  }
});

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it } from "vitest";
import { freshId, userCreated } from "../support/events.ts";
import { standIn } from "../support/loopback.ts";
import { EXTENDED_SERVER, killAll, startService } from "../support/service.ts";
import { anyStorage, scratchFolder } from "../support/storage.ts";

afterEach(killAll);
const start = async (env, options?) =>
  startService({ ...(await anyStorage()).env, ...env }, { entry: EXTENDED_SERVER, ...options });
const dropped = (service, destination) => service.metric("rosterd_log_dropped_lines_total", `"${destination}"`);

/** Logs about 12 MB, three times what a destination may hold back. */
async function flood(service, { isRead = false } = {}) {
  for (let round = 0; round < 12; round++) {
    expect((await service.call("/test/flood?lines=1000")).status).toBe(200);
    // On a busy machine this reader would fall behind, and standard output would drop the warning that is looked for.
    if (isRead) await expect.poll(() => service.stdout.length).toBeGreaterThan(round * 1_000_000);
  }
}

async function expectUnharmed(service, destination) {
  await flood(service, { isRead: true });
  await expect.poll(() => dropped(service, destination)).toBeGreaterThan(1000);
  expect((await service.deliver(userCreated(freshId("user")))).status).toBe(200);
  expect(await service.stop()).toBe(0);
  expect(service.lines().filter(({ msg }) => msg === "log.lines.dropped")).toMatchObject([
    { level: "warn", destination },
  ]);
  expect(service.stderr).toBe("");
}

describe("a broken destination", () => {
  it.each([
    ["down", undefined],
    ["failing", () => [500, {}]],
    ["slow", () => new Promise((resolve) => setTimeout(resolve, 3000, [200, {}]))],
    ["hung", () => undefined],
  ])("harms nothing when Axiom is %s", async (state, answer) => {
    const axiom = await standIn(answer);
    if (state === "down") axiom.close();
    const env = {
      AXIOM_LOGS_ENABLED: "1",
      AXIOM_EVENTS_DATASET: "d",
      AXIOM_EVENTS_TOKEN: "xaat-test",
      AXIOM_URL: axiom.url,
    };
    await expectUnharmed(await start({ ...env, LOG_DIR: "off" }), "axiom");
    axiom.close();
  });

  it("harms nothing when the log folder is unwritable", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "logs"), "a file in the folder's place");
    await expectUnharmed(await start({}, { cwd }), "file");
  });

  it.skipIf(!existsSync("/dev/full"))("harms nothing when the disk is full", async () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "logs"));
    symlinkSync("/dev/full", join(cwd, "logs/info.log"));
    await expectUnharmed(await start({}, { cwd }), "file");
  });

  it.each(["pause", "destroy"])("harms nothing when the reader of standard output does %s", async (action) => {
    const service = await start({ LOG_DIR: "off" });
    service.child.stdout[action]();
    await flood(service);
    await expect.poll(() => dropped(service, "stdout")).toBeGreaterThan(1000);
    service.child.kill();
    await expect.poll(() => service.child.exitCode).toBe(0);
  });

  it("still exits cleanly when the collector hangs", async () => {
    const collector = await standIn(() => undefined);
    const service = await start({ OTEL_EXPORTER_OTLP_ENDPOINT: collector.url });
    expect(await service.stop()).toBe(0);
    expect(collector.requests.length).toBeGreaterThan(0);
    collector.close();
  });
});

describe("log files", () => {
  it("are rotated by size, up to a count, and reopened on SIGHUP", async () => {
    const service = await start({ LOG_FILE_MAX_BYTES: "20000", LOG_FILE_COUNT: "2" });
    const path = (name) => join(service.cwd, "logs", name);
    const isLogged = async (tag) => {
      await service.call(`/test/slow?ms=0&tag=${tag}`);
      return existsSync(path("info.log")) && readFileSync(path("info.log"), "utf8").includes(tag);
    };
    await service.call("/test/flood?lines=200");
    await expect.poll(() => isLogged("before")).toBe(true);
    expect(readdirSync(path("")).filter((name) => name.startsWith("info"))).toEqual([
      "info.log",
      "info.log.1",
      "info.log.2",
    ]);
    expect(statSync(path("info.log.1")).size).toBeLessThan(22_000);

    renameSync(path("info.log"), path("moved"));
    const sizeWhenMoved = statSync(path("moved")).size;
    service.child.kill("SIGHUP");
    await expect.poll(() => isLogged("after")).toBe(true);
    // Without the signal, a new file would come only once the moved one was full.
    expect(statSync(path("moved")).size).toBeLessThan(sizeWhenMoved + 2000);
  });
});

describe("cost control", () => {
  const completed = (service) =>
    service.lines().flatMap((line) => (line.msg.startsWith("http.request.") ? `${line.msg} ${line.path}` : []));

  it("skips paths, and warns of a slow request", async () => {
    const service = await start({ LOG_SKIP_PATHS: "/health,/test/slow,/test/fail", LOG_SLOW_REQUEST_MS: "900" });
    for (const path of ["/health", "/test/slow?ms=1000", "/test/fail", "/health/ready"]) await service.call(path);
    await service.stop();
    expect(completed(service)).toEqual([
      "http.request.slow /test/slow",
      "http.request.error /test/fail",
      "http.request.completed /test/fail",
      "http.request.completed /health/ready",
    ]);
    expect(service.lines().filter(({ path }) => path === "/test/fail")).toMatchObject([
      { level: "error" },
      { level: "error" },
    ]);
  });

  it("samples successful requests only, and has ids with the SDK disabled", async () => {
    const service = await start({ LOG_SAMPLE_RATE: "0", OTEL_SDK_DISABLED: "true" });
    for (const path of ["/health", "/v1/users"]) await service.call(path);
    await service.stop();
    expect(completed(service)).toEqual(["http.request.error /v1/users", "http.request.completed /v1/users"]);
    for (const { trace_id } of service.lines()) expect(trace_id).toMatch(/^(?!0+$)[0-9a-f]{32}$/);
  });

  it("prints for people when asked to", async () => {
    const service = await start({ LOG_FORMAT: "pretty" });
    expect(service.stdout).toMatch(/INFO.*Rosterd is listening.*trace_id/);
  });
});

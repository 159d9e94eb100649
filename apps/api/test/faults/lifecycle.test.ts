import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { BASE_ENV } from "../support/client.ts";
import { userCreated } from "../support/events.ts";
import { rawRequest } from "../support/loopback.ts";
import { EXTENDED_SERVER, killAll, launch, SERVER, startService, whenListening } from "../support/service.ts";
import { anyStorage } from "../support/storage.ts";

afterEach(killAll);
const start = async (env?) => startService({ ...(await anyStorage()).env, ...env }, { entry: EXTENDED_SERVER });

async function startSlowRequest(service, ms) {
  const answer = service
    .call(`/test/slow?ms=${ms}&tag=slow`, { headers: { "x-request-id": "slow" } })
    .catch((error) => error);
  await expect.poll(() => service.stdout).toContain("test.entered");
  return { answer };
}

it.each(["SIGTERM", "SIGINT"])("on %s turns unready, finishes what is in flight, and exits with 0", async (signal) => {
  const service = await start();
  const { answer } = await startSlowRequest(service, 3000);
  service.child.kill(signal);
  await expect.poll(async () => (await service.call("/health/ready")).status).toBe(503);
  service.child.kill(signal);
  expect((await service.call("/health")).status).toBe(200);
  const refused = await service.deliver(userCreated("user_late"));
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "5"]);
  expect((await answer).status).toBe(200);
  expect(await service.exited).toBe(0);
  expect(service.lines().find(({ msg }) => msg === "test.leaving").requestId).toBe("slow");
});

it("does not wait for pipelined requests whose client has left", async () => {
  const service = await start();
  const { socket } = rawRequest(service.url, "GET /test/slow?ms=500 HTTP/1.1\r\nhost: x\r\n\r\n".repeat(3));
  await expect.poll(() => service.stdout).toContain("test.entered");
  socket.destroy();
  expect(await service.stop()).toBe(0);
  const ended = service.lines().filter(({ msg }) => msg === "http.request.completed");
  expect(ended.map(({ status }) => status)).toEqual([499, 499, 499]);
});

it.runIf(process.platform === "linux")("stops in good order when its terminal closes", async () => {
  const env = { ...BASE_ENV, ...(await anyStorage()).env };
  const command = `exec "${process.execPath}" "${SERVER}"`;
  const terminal = await whenListening(launch(["-qc", command, "/dev/null"], env, { command: "script" }));
  await terminal.stop("SIGKILL");
  await expect
    .poll(() => readFileSync(join(terminal.cwd, "logs/info.log"), "utf8"))
    .toMatch(/SIGHUP.*service.stopped/s);
});

it("goes on serving, unready, during SHUTDOWN_DELAY_MS", async () => {
  const service = await start({ SHUTDOWN_DELAY_MS: "3000" });
  service.child.kill();
  await expect.poll(async () => (await service.call("/health/ready")).status).toBe(503);
  expect((await service.deliver(userCreated("user_late"))).status).toBe(200);
  expect(await service.exited).toBe(0);
});

it("exits with 1 when shutdown takes too long", async () => {
  const service = await start({ SHUTDOWN_TIMEOUT_MS: "300" });
  await startSlowRequest(service, 80_000);
  expect(await service.stop()).toBe(1);
  expect(service.lines().at(-1).msg).toBe("service.shutdown.timeout");
});

it.each([
  ["throw", "nobody caught this"],
  ["reject", "nobody awaited this"],
])("writes an uncaught %s to fatal.log, and exits with 1", async (how, message) => {
  const service = await start();
  await service.call(`/test/crash?how=${how}`);
  expect(await service.exited).toBe(1);
  const line = JSON.parse(readFileSync(join(service.cwd, "logs/fatal.log"), "utf8"));
  expect(line).toMatchObject({ level: "fatal", err: { message }, trace_id: expect.any(String) });
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it } from "vitest";
import { SESSION_ENV, sessionToken } from "../support/clerk.ts";
import { BASE_ENV } from "../support/client.ts";
import { killAll, launch, ROOT, runToEnd, whenListening } from "../support/service.ts";
import { scratchFolder } from "../support/storage.ts";
import { freshCheckout, succeed } from "./checkout.ts";

afterEach(killAll);

const machineNode = succeed(ROOT, "node -p process.execPath").trim();
const NODES = [machineNode, process.execPath].map((path) => [succeed(ROOT, `"${path}" -v`).trim(), path]);

describe.each([
  ["a tarball", (cwd) => succeed(ROOT, `npm pack -s --pack-destination "${cwd}" >&2; ls "${cwd}"/*.tgz`).trim()],
  ["git", () => `git+file://${freshCheckout()}`],
])("the package installed from %s", (_source, locate) => {
  const cwd = scratchFolder();
  const rosterd = join(cwd, "node_modules/.bin/rosterd");

  it("installs outside the checkout", () => {
    succeed(cwd, `echo {} > package.json && npm install "${locate(cwd)}"`);
    expect(succeed(cwd, `"${rosterd}" --version`)).toMatch(/^\d+\.\d+\.\d+/);
  });

  it.each(NODES)("takes a delivery and an import, and serves its pages, on Node %s", async (version, command) => {
    writeFileSync(
      join(cwd, ".env"),
      `\uFEFF# comment\r\n\r\n ADMIN_API_TOKEN = "${BASE_ENV.ADMIN_API_TOKEN}"\r\nDATA_DIR=${version}\r\n`,
    );
    const service = await whenListening(launch([rosterd, "serve"], { PORT: "0", ...SESSION_ENV }, { cwd, command }));
    const run = async (...args) =>
      (await runToEnd([rosterd, ...args, "--url", service.url], {}, { cwd, command })).stdout;

    expect(await run("send", "user.created")).toContain("applied");
    expect((await service.admin("/v1/users/user_sample")).body.email).toBe("sample@example.com");
    for (const header of [{}, { cat: undefined }])
      expect((await service.call("/v1/me", { token: sessionToken("user_sample", {}, { header }) })).status).toBe(200);
    writeFileSync(join(cwd, "users.csv"), Buffer.from("id;first_name\nuser_csv;Zo\xeb O\x92Neil\n", "latin1"));
    await run("import", "users.csv");
    expect((await service.admin("/v1/users/user_csv")).body.firstName).toBe("Zoë O’Neil");

    const script = /src="([^"]+\.js)"/.exec((await service.call("/console")).text)[1];
    for (const path of [script, "/reference/"]) expect((await service.call(path)).status).toBe(200);
    expect([await service.stop(), service.stderr]).toEqual([0, ""]);
    expect(service.lines().filter(({ level, trace_id }) => level === "error" || !trace_id)).toEqual([]);
  });
});

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { freePort } from "../../../../scripts/postgres-cluster.ts";
import { userCreated } from "../support/events.ts";
import { killAll, runToEnd, startService } from "../support/service.ts";
import { scratchFolder } from "../support/storage.ts";
import { freshCheckout, succeed } from "./checkout.ts";

afterAll(killAll);

// There is no Docker here: the build stage's commands and the health check are read from the Dockerfile and run.
it("the Dockerfile's build steps give a folder that serves by itself, and its health check tells", async () => {
  const [source, app] = [freshCheckout(), scratchFolder()];
  const [, build, image] = readFileSync(join(source, "Dockerfile"), "utf8").split(/^FROM /m);
  rmSync(join(source, ".git"), { recursive: true });
  for (const [, step] of build.matchAll(/^RUN (.*)/gm)) succeed(source, step.replace("/app", app));
  rmSync(source, { recursive: true });

  const PORT = String(await freePort());
  const [, ...check] = JSON.parse(/^ +CMD (.*)/m.exec(image)[1]);
  expect((await runToEnd(check, { PORT })).code).toBe(1);
  const service = await startService({ PORT }, { entry: join(app, "apps/api/dist/index.mjs") });
  expect((await runToEnd(check, { PORT })).code).toBe(0);
  expect((await service.feed(userCreated("user_1"))).status).toBe("applied");
  expect((await service.call("/console")).status).toBe(200);
  expect(await service.stop()).toBe(0);
});

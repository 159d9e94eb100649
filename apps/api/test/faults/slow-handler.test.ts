import { once } from "node:events";
import { afterEach, expect, it } from "vitest";
import { defineModule } from "../../src/library/index.ts";
import { ADMIN_TOKEN } from "../support/client.ts";
import { userCreated } from "../support/events.ts";
import { closeGuests, guest, webhookRequest } from "../support/library.ts";
import { postgresStorage } from "../support/storage.ts";

afterEach(closeGuests);

it("counts a failed attempt against a handler that a whole run is too short for", async () => {
  const handle = (_event, { signal }) => once(signal, "abort").then(() => signal.throwIfAborted());
  const slow = defineModule({
    name: "slow",
    compose: ({ subscribe }) => subscribe({ name: "slow", on: "user.registered", handle }),
  });
  const env = { ADMIN_API_TOKEN: ADMIN_TOKEN, JOB_RETRY_LIMIT: "0" };
  const rosterd = await guest(await postgresStorage(), { env, modules: [slow] });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const deadJobs = async () => (await rosterd.fetch(new Request("http://localhost/v1/jobs/dead", { headers }))).json();
  await rosterd.handleWebhook(webhookRequest(userCreated("user_1")));

  await rosterd.runJobs({ maxSeconds: 1 });
  expect((await deadJobs()).items).toEqual([]);
  await rosterd.runJobs({ maxSeconds: 13 });
  expect(JSON.stringify((await deadJobs()).items)).toContain("needs more time than a run");
});

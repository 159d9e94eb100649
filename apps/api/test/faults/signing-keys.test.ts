import { expect, it, onTestFinished } from "vitest";
import { startApp } from "../support/app.ts";
import { ORIGIN, sessionToken, startClerk } from "../support/clerk.ts";
import { userCreated } from "../support/events.ts";
import { anyStorage } from "../support/storage.ts";

const JWKS_ENV = { CLERK_PUBLISHABLE_KEY: `pk_test_${btoa("example.com$")}`, CLERK_AUTHORIZED_PARTIES: ORIGIN };

it("answers 503 while the JWKS cannot be had, still takes webhooks, and recovers", async () => {
  const clerk = await startClerk();
  onTestFinished(clerk.close);
  clerk.intercept = () => [500, {}];
  const app = await startApp(anyStorage, { ...clerk.env, ...JWKS_ENV });
  const me = async () => (await app.call("/v1/me", { token: sessionToken("user_known") })).status;
  expect([await me(), (await app.deliver(userCreated("user_known"))).status]).toEqual([503, 200]);
  clerk.intercept = undefined;
  await expect.poll(me, { timeout: 15_000 }).toBe(200);
  await app.stop();
});

import { afterEach, expect, it } from "vitest";
import { JWT_KEY, ORIGIN } from "../support/clerk.ts";
import { CLI, killAll, runToEnd, startService } from "../support/service.ts";
import { anyStorage, POSTGRES_URL, scratchFolder } from "../support/storage.ts";

afterEach(killAll);
const tokenIn = async (DATA_DIR) => (await runToEnd([CLI, "token", "user_1"], { DATA_DIR })).stdout.trim();
const folderAndDatabase = async () => ({ DATA_DIR: scratchFolder(), ...(await anyStorage()).env });

it("signs a session that the running service of the same DATA_DIR takes, and no other", async () => {
  const env = await folderAndDatabase();
  const service = await startService(env);
  const me = async (folder) => service.call("/v1/me", { token: await tokenIn(folder) });
  expect((await me(scratchFolder())).status).toBe(401);
  expect((await me(env.DATA_DIR)).body).toMatchObject({ identityProviderUserId: "user_1" });
  expect((await me(scratchFolder())).status).toBe(401);
});

it.for([
  ["in production", { NODE_ENV: "production" }],
  ["beside a JWT key", { CLERK_JWT_KEY: JWT_KEY, CLERK_AUTHORIZED_PARTIES: ORIGIN }],
  ["beside a secret key", { CLERK_SECRET_KEY: "sk_test_aKeyThatIsNeverUsed", CLERK_API_URL: "http://127.0.0.1:9" }],
])("is refused %s", async ([, more], { skip }) => {
  skip(!POSTGRES_URL && "NODE_ENV" in more);
  const env = await folderAndDatabase();
  const token = await tokenIn(env.DATA_DIR);
  expect((await (await startService({ ...env, ...more })).call("/v1/me", { token })).status).toBe(401);
});

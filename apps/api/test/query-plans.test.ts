import { expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { explainReads, seedUsers } from "./support/seed.ts";
import { POSTGRES_URL, postgresStorage } from "./support/storage.ts";

// The benchmark prints the same plans at 1,000,000 users.
it.skipIf(!POSTGRES_URL)("reads users through indexes", async () => {
  const app = await startApp(postgresStorage);
  await seedUsers(app.storage.url, 50_000);
  expect(await explainReads(app.storage.url, 50_000)).toMatchObject([
    { scansTable: false, indexes: ["users_pkey", "users_identity_provider_user_id_key"] },
    { scansTable: false, indexes: ["users_email"] },
    { scansTable: false, indexes: ["users_email", "users_name", "users_last_name", "users_username"] },
    { scansTable: false, indexes: ["users_pkey"] },
  ]);
  await app.stop();
});

import { createRequire } from "node:module";
import { migrate, openDatabase } from "@rosterd/database";
import { expect, it, onTestFinished } from "vitest";
import { JOBS_SCHEMA, JOBS_SCHEMA_VERSION } from "../../../packages/database/src/jobs/pg-boss.ts";
import { OWN_SCHEMA } from "../src/app/schema.ts";
import { anyStorage } from "./support/storage.ts";

const { getConstructionPlans, getRollbackPlans } = createRequire(
  new URL("../../../packages/database/", import.meta.url),
)("pg-boss");

// When this fails, read pg-boss's new migrations, check the SQL in packages/database/src/jobs against them, and then
// change the constant. The previous release's pg-boss refuses to start on newer tables, so the upgrade notes must say so.
it("has SQL that was written for the schema version of the installed pg-boss", () => {
  const [, version] = /\.version\s*\(version\) VALUES \('?(\d+)/i.exec(getConstructionPlans(JOBS_SCHEMA));
  expect(Number(version)).toBe(JOBS_SCHEMA_VERSION);
});

it("migrates pg-boss's tables with its own, keeps their jobs, and refuses newer ones", async () => {
  const storage = await anyStorage();
  const database = await openDatabase({ url: storage.url, dataDir: storage.env.DATA_DIR, poolSize: 1 });
  onTestFinished(() => database.close().then(storage.drop));
  const indexes = () =>
    database.query("select indexdef from pg_indexes where schemaname = $1 and tablename = 'job_common' order by 1", [
      JOBS_SCHEMA,
    ]);
  const before = await indexes();
  await database.query(
    `select rosterd_jobs.create_queue('kept', '{"policy": "standard"}'); insert into rosterd_jobs.job (name) values ('kept')`,
  );
  for (const steps of [0, 1, 2]) {
    await database.withConnection((client) => client.query(getRollbackPlans(JOBS_SCHEMA, JOBS_SCHEMA_VERSION - steps)));
  }
  expect(await indexes()).not.toEqual(before);

  expect(await migrate(database, OWN_SCHEMA)).toEqual([`pg-boss/${JOBS_SCHEMA_VERSION}`]);
  expect(await indexes()).toEqual(before);
  expect(await database.query("select name, version from rosterd_jobs.job, rosterd_jobs.version")).toEqual([
    { name: "kept", version: JOBS_SCHEMA_VERSION },
  ]);

  await database.query("update rosterd_jobs.version set version = version + 1");
  await expect(migrate(database, OWN_SCHEMA)).rejects.toThrow("newer release");
});

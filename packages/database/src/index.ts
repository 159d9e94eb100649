export type { Queryable, Statement } from "./connection.ts";
export { type Database, type DatabaseOptions, openDatabase } from "./database.ts";
export { countDeadJobs, type DeadJob, listDeadJobs } from "./jobs/dead-jobs.ts";
export * from "./jobs/job-queue.ts";
export { type Migration, migrate } from "./migrations.ts";
export { type Page, type PageRequest, readPage } from "./page.ts";
export { batchedCall, batchedWrite } from "./shared-commit/batch.ts";
export { createUnitOfWork, type UnitOfWork } from "./shared-commit/unit-of-work.ts";
export { textArray } from "./text-array.ts";

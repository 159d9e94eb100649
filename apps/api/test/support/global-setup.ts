// Creating and migrating a database is slow, so this makes one template of each kind, and the tests copy those.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { ROOT, runToEnd } from "./service.ts";
import { postgresStorage } from "./storage.ts";

const CACHE = join(ROOT, "node_modules/.cache/rosterd-tests");

async function migrate(env, ...flags) {
  const { code, stdout, stderr } = await runToEnd([join(ROOT, "apps/api/src/cli/main.ts"), "migrate", ...flags], env);
  if (code !== 0) throw new Error(`The tests' template database could not be migrated:\n${stdout}${stderr}`);
}

/** A PGlite database with no tables. It depends only on PGlite's version, so it is kept between runs. */
async function emptyPglite() {
  const lockfile = readFileSync(join(ROOT, "pnpm-lock.yaml"));
  const folder = join(CACHE, `pglite-${createHash("sha256").update(lockfile).digest("hex").slice(0, 16)}`);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  await migrate({ DATA_DIR: draft }, "--print");
  // Another run of the tests may have made it in the meantime.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

async function makePgliteTemplate(folder) {
  cpSync(await emptyPglite(), folder, { recursive: true });
  await migrate({ DATA_DIR: folder });
  process.env.TEST_TEMPLATE = folder;
}

async function makePostgresTemplate(serverUrl) {
  const template = await postgresStorage(serverUrl);
  await migrate(template.env);
  process.env.TEST_TEMPLATE_DATABASE = new URL(template.url).pathname.slice(1);
  return template;
}

export default async function setup(project) {
  // Vitest calls this once for each suite that it runs, and one set of templates serves them all.
  if (process.env.TEST_TEMPLATE) return;
  const root = mkdtempSync(join(tmpdir(), "rosterd-test-"));
  chmodSync(root, 0o755);
  process.env.TEST_SCRATCH = root;
  process.env.TEST_COMPILE_CACHE = join(CACHE, "compiled");

  // `npm test` works without PostgreSQL. The slow suites need it, and start their own if they are given none.
  const cluster = project.name === "main" || process.env.TEST_DATABASE_URL ? undefined : await startCluster();
  if (cluster) process.env.TEST_DATABASE_URL = cluster.url;
  const serverUrl = process.env.TEST_DATABASE_URL;

  const made = await Promise.allSettled([
    serverUrl && makePostgresTemplate(serverUrl),
    makePgliteTemplate(join(root, "template")),
  ]);
  async function cleanUp() {
    await made[0].value?.drop();
    cluster?.destroy();
    rmSync(root, { recursive: true, force: true });
  }
  const failure = made.find(({ status }) => status === "rejected");
  if (!failure) return cleanUp;
  await cleanUp();
  throw failure.reason;
}

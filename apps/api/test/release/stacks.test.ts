// The manual's set-ups for Express, Prisma and Drizzle, as written, in a project that has installed the package.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { BASE_ENV, createClient } from "../support/client.ts";
import { userCreated } from "../support/events.ts";
import { killAll, launch, runToEnd, startService } from "../support/service.ts";
import { postgresStorage, scratchFolder, sql } from "../support/storage.ts";
import { SHELL_ENV, succeed } from "./checkout.ts";
import { commandsOfPage, filesOfPage, NPM_INSTALL, packTarball, writeFiles } from "./installing.ts";

const cwd = scratchFolder();
const [DRIZZLE_COMMANDS, PRISMA_COMMANDS] = commandsOfPage("tables.md");
// Prisma is to download no engine, and to check for no update.
const ENV = { ...SHELL_ENV, ...BASE_ENV, PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false", CHECKPOINT_DISABLE: "1" };
let cluster;

const attempt = (code, env) => runToEnd(["-ec", code], { ...ENV, ...env }, { cwd, command: "bash" });
async function run(code, env) {
  const { code: exitCode, stdout, stderr } = await attempt(code, env);
  expect(exitCode, stdout + stderr).toBe(0);
  return stdout;
}
/** Runs TypeScript in the project, on the Node that runs these tests. */
function evaluate(code, env) {
  writeFiles(cwd, { "query.ts": `${code}\nprocess.exit();` });
  return run(`"${process.execPath}" query.ts`, env).then(JSON.parse);
}
async function deliverUser(env) {
  const service = await startService(env);
  await service.feed(userCreated("user_1", { first_name: "Ada" }));
  const { body: user } = await service.admin("/v1/users/user_1");
  await service.stop();
  return user;
}

beforeAll(async () => {
  cluster = await startCluster();
  writeFiles(cwd, {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "allowImportingTsExtensions": true } }',
  });
  const prisma = ["prisma", "@prisma/client", "@prisma/adapter-pg"].map((name) => `${name}@7.10.1`).join(" ");
  succeed(cwd, `${NPM_INSTALL} "${packTarball()}" express@5.3.0 ${prisma}`);
});
afterEach(killAll);
afterAll(() => cluster.destroy());

describe("Express", () => {
  const { "server.mjs": source } = filesOfPage("express.md");
  async function start(parser = "") {
    const [{ env }, PORT] = [await postgresStorage(cluster.url), String(await freePort())];
    writeFiles(cwd, { "server.mjs": source.replace("const app = express();", `$&${parser}`) });
    const server = launch(["server.mjs"], { ...ENV, ...env, PORT }, { cwd, command: "node" });
    const app = Object.assign(server, createClient(`http://127.0.0.1:${PORT}`));
    await expect.poll(async () => (await app.call("/api/rosterd/health")).status).toBe(200);
    return app;
  }
  const deliver = (app) => app.deliver(userCreated("user_1", { first_name: "Zoë" }), { path: "/api/webhooks/clerk" });

  it("serves the API and the command line under a base path, and ends by itself", async () => {
    const app = await start();
    const commands = commandsOfPage("express.md")[0].replaceAll("http://127.0.0.1:3000", app.url);
    expect(await run(commands, {})).toMatch(/applied.*"firstName":"\w+".*\/api\/rosterd\/console#token=/s);
    expect((await deliver(app)).status).toBe(200);
    expect(await app.stop()).toBe(0);
  });

  it("takes a delivery after express.raw()", async () => {
    const app = await start('app.use(express.raw({ type: "*/*" }));');
    expect((await deliver(app)).status).toBe(200);
    expect((await app.call("/users/user_1")).body).toEqual({ firstName: "Zoë" });
  });

  it("answers 500 after express.json(), and logs how to mend that", async () => {
    const app = await start("app.use(express.json());");
    expect((await deliver(app)).status).toBe(500);
    await expect.poll(() => app.stdout).toContain("Mount Rosterd before app.use(express.json())");
  });
});

describe("Prisma", () => {
  const CLIENT = `import { PrismaPg } from "@prisma/adapter-pg";
    import { PrismaClient } from "./generated/prisma/client.ts";
    const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });`;

  it("reads a linked table through a schema that says nothing of Rosterd", async () => {
    const { env, url } = await postgresStorage(cluster.url);
    const [generator] = /generator .*?}/s.exec(filesOfPage("tables.md")["prisma/schema.prisma"]);
    const model = "model User {\n id String @id @default(cuid())\n clerkId String @unique\n email String\n }";
    writeFiles(cwd, {
      "prisma/schema.prisma": `${generator}\ndatasource db {\n provider = "postgresql"\n }\n${model}`,
    });
    await sql(url, 'create table "User" (id text primary key, "clerkId" text not null unique, email text not null)');
    await run("npx prisma generate && npx rosterd migrate && npx rosterd link public.User --apply", env);
    const { email } = await deliverUser(env);
    const rows = await evaluate(`${CLIENT} console.log(JSON.stringify(await prisma.user.findMany()));`, env);
    expect(rows).toEqual([{ id: expect.any(String), clerkId: "user_1", email }]);
  });

  it("relates a model to Rosterd's users, with every table of Rosterd's declared external", async () => {
    const [{ env, url }, shadow] = [await postgresStorage(cluster.url), await postgresStorage(cluster.url)];
    writeFiles(cwd, filesOfPage("tables.md"));
    await run(PRISMA_COMMANDS, env);
    const config = await evaluate('import config from "./prisma.config.ts"; console.log(JSON.stringify(config));', env);
    const tables = await sql(url, "select 'rosterd.' || tablename as name from pg_tables where schemaname = 'rosterd'");
    expect(config.tables.external).toEqual(tables.map(({ name }) => name).sort());

    // What Prisma Migrate would do, whose engine cannot be downloaded here.
    const migration = `create table "Post" (id serial primary key, title text not null,
      "authorId" text not null references rosterd.users (id) on delete restrict on update cascade)`;
    await sql(shadow.url, config.migrations.initShadowDb + migration);
    await sql(url, migration);

    const { id, email } = await deliverUser(env);
    const data = '{ title: "First", author: { connect: { clerkId: "user_1" } } }';
    const create = `await prisma.post.create({ data: ${data}, include: { author: true } })`;
    expect(await evaluate(`${CLIENT} console.log(JSON.stringify(${create}));`, env)).toMatchObject({
      author: { id, email },
    });
  });
});

describe.each([
  ["0.31.11", "0.45.4"],
  ["1.0.0-rc.6", "1.0.0-rc.6"],
])("drizzle-kit %s", (kit, orm) => {
  beforeAll(() => {
    succeed(cwd, `${NPM_INSTALL} drizzle-kit@${kit} drizzle-orm@${orm}`);
    rmSync(join(cwd, "drizzle"), { recursive: true, force: true });
    writeFiles(cwd, filesOfPage("tables.md"));
  });

  it("migrates an empty database only after Rosterd, joins its users, and leaves its tables alone in a push", async () => {
    const { env, url } = await postgresStorage(cluster.url);
    expect((await attempt(DRIZZLE_COMMANDS.replace("npx rosterd migrate", ""), env)).code).toBe(1);
    await run(DRIZZLE_COMMANDS, env);
    const { id } = await deliverUser(env);
    await sql(url, `insert into posts ("authorId", title) values ($1, 'First')`, [id]);
    await expect(sql(url, `insert into posts ("authorId", title) values ('usr_none', '')`)).rejects.toThrow(
      "foreign key",
    );

    expect(await run("npx drizzle-kit push", env)).toMatch(/No changes detected/);
    const query = `import { eq } from "drizzle-orm";
      import { drizzle } from "drizzle-orm/node-postgres";
      import { users } from "rosterd/drizzle";
      import { posts } from "./db/schema.ts";
      const chosen = drizzle(process.env.DATABASE_URL).select({ title: posts.title, by: users.firstName });
      console.log(JSON.stringify(await chosen.from(posts).innerJoin(users, eq(users.id, posts.authorId))));`;
    expect(await evaluate(query, env)).toEqual([{ title: "First", by: "Ada" }]);

    if (!kit.startsWith("1.")) return;
    const config = readFileSync(join(cwd, "drizzle.config.ts"), "utf8");
    writeFiles(cwd, { "drizzle.config.ts": config.replace(/schemaFilter.*/, "") });
    expect((await attempt("npx drizzle-kit push --explain", env)).stdout).toMatch(/data loss.*rosterd\.users/);
  });
});

// Linked tables in a project that has installed the package and Prisma, with the manual's steps as written.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { startClerk } from "../support/clerk.ts";
import { BASE_ENV } from "../support/client.ts";
import { userCreated, userData, userDeleted, userUpdated } from "../support/events.ts";
import { ADA, PRISMA_TABLES, schemaSql } from "../support/own-tables.ts";
import { killAll, ROOT, runToEnd, startService } from "../support/service.ts";
import { postgresStorage, scratchFolder, sql } from "../support/storage.ts";
import { syncRun } from "../support/sync.ts";
import { SHELL_ENV, succeed } from "./checkout.ts";
import { commandsOfPage, NPM_INSTALL, packTarball, writeFiles } from "./installing.ts";

const cwd = scratchFolder();
// Prisma is to download no engine, and to check for no update.
const ENV = { ...SHELL_ENV, ...BASE_ENV, PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false", CHECKPOINT_DISABLE: "1" };
const blockOf = (page, language) =>
  new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, "ms").exec(readFileSync(join(ROOT, "docs", page), "utf8"))[1];
// What Prisma Migrate would write for the guide's model. Its engine cannot be downloaded here.
const GUIDE_TABLES = `
  create table "User" (id text primary key, "clerkId" text not null unique, email text not null unique, name text,
    credits integer not null default 10, "updatedAt" timestamp(3) not null);
  create table "Post" (id serial primary key, "authorId" text not null references "User" on delete cascade)`;
let cluster;

const attempt = (code, env) => runToEnd(["-ec", code], { ...ENV, ...env }, { cwd, command: "bash" });
async function run(code, env?) {
  const { code: exitCode, stdout, stderr } = await attempt(code, env);
  expect(exitCode, stdout + stderr).toBe(0);
  return stdout;
}

/** Generates a real client for these models, and connects it. */
async function prismaFor(name, models, url, schema?) {
  const head = `generator client {\n provider = "prisma-client-js"\n output = "../${name}"\n }\ndatasource db {\n provider = "postgresql"\n }`;
  writeFiles(cwd, { [`prisma/${name}.prisma`]: `${head}\n${models}` });
  await run(`npx prisma generate --schema prisma/${name}.prisma`);
  const require = createRequire(join(cwd, "package.json"));
  const [{ PrismaClient }, { PrismaPg }] = [require(`./${name}`), require("@prisma/adapter-pg")];
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }, { schema }) });
  onTestFinished(() => prisma.$disconnect());
  return prisma;
}

beforeAll(async () => {
  cluster = await startCluster();
  writeFiles(cwd, { "package.json": '{ "type": "module" }' });
  const prisma = ["prisma", "@prisma/client", "@prisma/adapter-pg"].map((name) => `${name}@7.10.1`).join(" ");
  succeed(cwd, `${NPM_INSTALL} "${packTarball()}" ${prisma}`);
});
afterEach(killAll);
afterAll(() => cluster.destroy());

it("replaces a webhook handler as the guide says, and goes back", async () => {
  const page = "replace-your-handler.md";
  const [look, link, compare, switchOver, goBack] = commandsOfPage(page);
  const [storage, clerk] = [await postgresStorage(cluster.url), await startClerk()];
  onTestFinished(clerk.close);
  const env = { ...storage.env, PORT: String(await freePort()) };
  await sql(storage.url, GUIDE_TABLES);
  const post =
    "model Post {\n id Int @id @default(autoincrement())\n authorId String\n author User @relation(fields: [authorId], references: [id])\n }";
  const prisma = await prismaFor("guide", `${blockOf(page, "prisma")}\n${post}`, storage.url);
  const table = async () =>
    (await prisma.user.findMany({ orderBy: { clerkId: "asc" } })).map(({ clerkId, email, name }) => [
      clerkId,
      email,
      name,
    ]);
  async function oldHandler({ type, data }) {
    if (type === "user.deleted") return prisma.user.deleteMany({ where: { clerkId: data.id } });
    const [clerkId, email] = [data.id, data.email_addresses[0].email_address];
    return prisma.user.upsert({
      where: { clerkId },
      create: { clerkId, email, name: "First Last" },
      update: { email },
    });
  }

  // The handler has missed a sign-up and an update, and one person has edited their name in the app.
  await oldHandler(userCreated("user_a", { email: "old@example.com" }));
  const before = await prisma.user.update({ where: { clerkId: "user_a" }, data: { name: "Edited", credits: 3 } });
  clerk.add("users", userData("user_a"), userData("user_b"));
  const service = await startService({ ...env, ...clerk.env });

  expect(await run(look, env)).toMatch(
    /"key": "clerkId".*missing +1.*stale +1.*cascades to public.Post.*"onInsert".*Nothing was changed/s,
  );
  expect(await prisma.user.findMany()).toEqual([before]);

  writeFiles(cwd, { "link.json": blockOf(page, "json") });
  expect(await run(link, env)).toContain("public.User now follows users.");
  expect(await table()).toEqual([
    ["user_a", "user_a@example.com", "Edited"],
    ["user_b", "user_b@example.com", "First Last"],
  ]);
  expect(await prisma.user.findUnique({ where: { id: before.id } })).toMatchObject({ credits: 3 });

  await oldHandler(userCreated("user_c"));
  await service.feed(userCreated("user_c"), userCreated("user_d"), userDeleted("user_b"));
  for (const event of [userCreated("user_d"), userDeleted("user_b")]) await oldHandler(event);
  await Promise.all([service.feed(userCreated("user_e")), oldHandler(userCreated("user_e"))]);
  expect(await run(compare, env)).toMatch(/missing +0\nstale +0\norphans +0\nrefused +0.*It has no problems/s);

  // The handler takes a late update for a deleted user, and brings the row back.
  await oldHandler(userUpdated("user_b"));
  expect(await run(switchOver, env)).toMatch(/orphans +1.*ok +Link public.User/s);
  await prisma.post.create({ data: { author: { connect: { clerkId: "user_c" } } } });
  await service.feed(userDeleted("user_c"), userUpdated("user_d", { email: "new@example.com" }));
  const after = await table();
  expect(after.map(([, email]) => email)).toEqual(["user_a@example.com", "new@example.com", "user_e@example.com"]);
  expect(await prisma.post.count()).toBe(0);

  expect(await run(goBack, env)).toContain("no longer linked");
  await service.feed(userDeleted("user_a"));
  expect(await table()).toEqual(after);
  expect(await attempt(goBack, env)).toMatchObject({ code: 1, stderr: expect.stringContaining("is not linked") });
});

it("fills each shape of Prisma table from a proposal, so that Prisma's client can read and change the row", async () => {
  const { env, url } = await postgresStorage(cluster.url);
  const service = await startService(env);
  for (const [schema, shape] of Object.entries(PRISMA_TABLES)) {
    await sql(url, schemaSql(schema, shape));
    await run(`npx rosterd link ${schema}.${shape.table} --apply`, env);
  }
  await service.feed(userCreated("user_ada", ADA));
  for (const [schema, { table, model, key, follows }] of Object.entries(PRISMA_TABLES)) {
    const prisma = await prismaFor(
      schema,
      `enum Role {\n MEMBER\n ADMIN\n }\nmodel ${table} {\n ${model}\n }`,
      url,
      schema,
    );
    const [rows, where] = [prisma[table.toLowerCase()], { [key]: "user_ada" }];
    expect(await rows.findMany()).toMatchObject([{ ...where, ...follows }]);
    expect(await rows.update({ where, data: where })).toMatchObject(follows);
  }
});

it("is written by a backfill and an import, and keeps the row when a repair only infers its user's delete", async () => {
  const [{ env, url }, clerk] = [await postgresStorage(cluster.url), await startClerk()];
  onTestFinished(clerk.close);
  await sql(url, GUIDE_TABLES);
  expect(await run(commandsOfPage("links.md")[0], env)).toMatch(/no report yet.*now follows users/s);
  const service = await startService({ ...env, ...clerk.env });
  const ids = async () => (await sql(url, 'select "clerkId" from "User" order by 1')).map(({ clerkId }) => clerkId);
  clerk.add("users", userData("user_a"), userData("user_b"));
  await syncRun(service, "backfill");
  expect(await ids()).toEqual(["user_a", "user_b"]);

  clerk.users.delete("user_b");
  await syncRun(service, "repair", true);
  expect((await service.admin("/v1/users/user_b")).status).toBe(404);
  writeFiles(cwd, { "users.csv": "id,first_name\nuser_c,Imported\n" });
  await run(`npx rosterd import users.csv --url ${service.url}`, env);
  expect(await ids()).toEqual(["user_a", "user_b", "user_c"]);
  expect(JSON.parse(await run("npx rosterd link public.User --json", env))).toMatchObject({
    link: { key: "clerkId" },
    report: { missing: 0, stale: 0, orphans: 1, inferred: 1, samples: { orphans: ["user_b"] } },
  });
});

it("takes a link from printed SQL and from a program, whose types refuse an unknown source", async () => {
  const { env, url } = await postgresStorage(cluster.url);
  await sql(url, GUIDE_TABLES);
  const links = async () => JSON.parse(await run("npx rosterd links --json", env)).links;
  const printed = await run("npx rosterd migrate >&2 && npx rosterd link public.User --print", env);
  expect(await links()).toEqual([]);
  await sql(url, printed);
  expect(await links()).toMatchObject([{ link: { columns: { name: "fullName" } } }]);

  const program = `${blockOf("links.md", "ts")}\nawait rosterd.users.ensure("user_a");\nawait rosterd.close();`;
  writeFiles(cwd, { "good.ts": program, "bad.ts": program.replace('from: "email"', 'from: "mail"') });
  await run(`"${process.execPath}" good.ts`, env);
  expect(await sql(url, 'select email from "User"')).toEqual([{ email: "user_a@users.invalid" }]);
  const { stdout } = await attempt(
    `"${ROOT}node_modules/.bin/tsc" --noEmit --strict --skipLibCheck --module nodenext --target es2023 good.ts bad.ts`,
  );
  expect(stdout).toMatch(/^bad\.ts.*"mail"/s);
  expect(stdout).not.toContain("good.ts");
  expect(await attempt(`"${process.execPath}" bad.ts`, env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('unknown source "mail"'),
  });
});

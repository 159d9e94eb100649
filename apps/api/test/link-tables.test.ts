// Proposing, checking and applying links, on the tables that teams have.
import { drizzle } from "drizzle-orm/node-postgres";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { applyDeclaredLinks } from "../src/library/links.ts";
import { findWarnings, readLink, scriptOfLink } from "../src/modules/links/composition.ts";
import { userCreated, userDeleted } from "./support/events.ts";
import { userLink, userTableSql } from "./support/linked-table.ts";
import { inferDelete, startLinkedApp } from "./support/links.ts";
import { ADA, DRIZZLE_TABLES, PRISMA_TABLES, schemaSql } from "./support/own-tables.ts";
import { anyStorage } from "./support/storage.ts";

let app;
beforeAll(async () => {
  app = await startLinkedApp(anyStorage);
});
afterAll(() => app.stop());
beforeEach(() => app.reset());

describe("the proposal", () => {
  it.each(Object.entries({ ...PRISMA_TABLES, ...DRIZZLE_TABLES }))(
    "works without edits for %s",
    async (schema, shape) => {
      const { table = "users", key, follows, afterDelete = [] } = shape;
      await app.sql(schemaSql(schema, shape));
      const read = () =>
        shape.drizzle
          ? app.database.withConnection((client) => drizzle({ client }).select().from(shape.drizzle))
          : app.sql(`select * from ${schema}."${table}"`);

      await app.feed(userCreated("user_ada", ADA));
      const link = await app.links.propose(`${schema}.${table}`);
      expect(await app.preview(link)).toMatchObject({ missing: 1, refused: 0 });
      await app.apply(link);
      expect(await read()).toMatchObject([{ [key]: "user_ada", ...follows }]);

      // Two people of whom nothing is known yet fit every required and unique column.
      await Promise.all(["user_b", "user_c"].map(app.users.ensure));
      expect(await read()).toHaveLength(3);
      await app.feed(userDeleted("user_ada"));
      expect((await read()).filter((row) => row[key] === "user_ada")).toMatchObject(afterDelete);
      expect(await app.problems()).toEqual([]);
    },
  );

  it("says where a delete would cascade, also through other tables, and what would block it", async () => {
    await app.sql(PRISMA_TABLES.keyed_by_clerk.sql);
    const { link, table } = await app.check(await app.links.propose("public.User"));
    expect(findWarnings(link, table)).toEqual([
      "A delete cascades to public.Note, public.Reply.",
      "A delete clears references in public.Visit.",
      expect.stringMatching(/refused.*public.Order/),
    ]);
  });

  it("makes ids like the table's own, and takes no column of other ids for the key", async () => {
    await app.sql(`${userTableSql()}; insert into "User" values ('ckabcdefghijklmnopqrstuvw', 'user_a', 'a', null, null, 1, now());
      create table people (id text primary key); insert into people values ('ckabcdefghijklmnopqrstuvw')`);
    expect((await app.links.propose("public.User")).onInsert).toEqual({ id: "cuid", updatedAt: "now" });
    await expect(app.links.propose("public.people")).rejects.toThrow('"id" does not seem to hold Clerk\'s ids');
  });

  it("names a required column that it cannot fill", async () => {
    await app.sql("create table users (clerk_id text unique, team_id integer not null)");
    await expect(app.check(await app.links.propose("public.users"))).rejects.toThrow('"team_id" is required');
  });
});

it.each([
  [{ table: "public.user" }, "There is no such table. Did you mean"],
  [{ table: "User" }, '"table" must be a schema and a name'],
  [{ table: "rosterd.users" }, "not one of your own tables"],
  [{ kind: "people" }, '"kind" is "people"'],
  [{ onDelet: "keep" }, '"onDelet" is not an option'],
  [{ onDelete: "cascade" }, '"onDelete" is "cascade"'],
  [{ onDelete: { set: {} } }, "names no column"],
  [{ onDelete: { set: { email: null } } }, '"email" is required, so it cannot be null'],
  [{ key: "clerk_id" }, 'no column "clerk_id"'],
  [{ key: "credits" }, "cannot hold Clerk's id"],
  [{ key: "plan" }, '"plan" has no unique index'],
  [{ columns: { email: "mail" } }, 'unknown source "mail"'],
  [{ columns: { email: "email.domain" } }, 'unknown source "email.domain"'],
  [{ columns: { email: { from: "email", default: "" } } }, '"default" is not an option of columns.email'],
  [{ columns: { email: "email", nick: "username" } }, 'no column "nick"'],
  [{ columns: { email: "email", clerkId: "id" } }, "cannot be given a value"],
  [{ onInsert: { id: "cuid" } }, '"updatedAt" is required and has no default'],
  [{ onInsert: { id: "nanoid", updatedAt: "now" } }, 'onInsert.id is "nanoid"'],
  [{ onUpdate: { name: null } }, '"name" is in "columns"'],
  [{ onUpdate: { credits: { value: "many" } } }, '"credits" is of type integer'],
])("refuses a link with %j, names the cause, and stores nothing", async (parts, cause) => {
  await app.sql(userTableSql());
  await expect(applyDeclaredLinks(app.database, [userLink("User", parts)])).rejects.toThrow(cause);
  expect(await app.links.list()).toEqual([]);
});

it("makes new ids for each row of a table in which no column follows Clerk", async () => {
  await app.feed(userCreated("user_a"), userCreated("user_b"), userCreated("user_c"));
  await app.sql("create table people (clerk_id text unique, code text, token uuid)");
  await app.apply({
    table: "public.people",
    kind: "users",
    key: "clerk_id",
    onInsert: { code: "cuid", token: "uuid" },
    onDelete: "keep",
  });
  const counts = "select count(distinct code)::int as codes, count(distinct token)::int as tokens from people";
  expect(await app.sql(counts)).toEqual([{ codes: 3, tokens: 3 }]);
});

describe("a table that has drifted", () => {
  const link = {
    table: "public.people",
    kind: "users",
    key: "clerk_id",
    columns: { email: "email" },
    onDelete: "delete",
  };
  const people = async () =>
    (await app.sql("select id || ' ' || clerk_id || ' ' || email as line from people order by id")).map(
      ({ line }) => line,
    );
  const COUNTS = { missing: 2, stale: 1, orphans: 2, inferred: 1, refused: 1, unknown: 1 };
  beforeEach(async () => {
    await app.feed(...["same", "stale", "missing", "guessed"].map((id) => userCreated(id, { email: `${id}@x` })));
    await app.feed(userCreated("blocked", { email: "old@x" }), userDeleted("gone"));
    await inferDelete(app, "guessed");
    await app.sql(`create table people (id serial primary key, clerk_id text unique, email text unique);
      insert into people (clerk_id, email) values ('same', 'same@x'), ('stale', 'was@x'), ('gone', 'old@x'), ('stranger', 's@x'), ('guessed', 'g@x')`);
  });

  it("gets a report that changes nothing, not even its sequence", async () => {
    const before = await people();
    expect(await app.preview(link)).toMatchObject({
      ...COUNTS,
      samples: { missing: ["blocked", "missing"], stale: ["stale"], refused: ["blocked"], unknown: ["stranger"] },
      refusals: [{ constraint: "people_email_key", count: 1 }],
    });
    expect(await app.preview(link, { deleteOrphans: true })).toMatchObject({ ...COUNTS, refused: 0 });
    expect([await people(), await app.links.list(), await app.problems()]).toEqual([before, [], []]);
    expect(await app.sql("select last_value::int from people_id_seq")).toEqual([{ last_value: 5 }]);
  });

  it("is brought into step, keeps its orphans until asked, and never loses a stranger", async () => {
    expect(await app.apply(link)).toMatchObject(COUNTS);
    expect(await app.apply(link)).toMatchObject({ ...COUNTS, missing: 1, stale: 0 });
    expect(await people()).toHaveLength(6);
    expect(await app.apply(link, { deleteOrphans: true })).toMatchObject({ orphans: 2, refused: 0 });
    expect((await people()).join()).toMatch(
      /^1 same same@x,2 stale stale@x,4 stranger s@x,\d+ missing missing@x,\d+ blocked old@x$/,
    );
  });

  it("is brought into step by the job after the printed SQL has run, and is left alone once unlinked", async () => {
    await app.sql(scriptOfLink(await app.check(link)));
    await app.retry();
    await expect.poll(people).toContain("2 stale stale@x");
    const before = await people();
    expect(await app.links.remove(link.table)).toBe(true);
    await app.feed(userDeleted("same"), userCreated("later"));
    expect([await people(), await app.problems()]).toEqual([before, []]);
  });

  it("is brought into step by a program that declares the link, and not again while the link is unchanged", async () => {
    await applyDeclaredLinks(app.database, [link]);
    expect(await app.links.list()).toMatchObject([{ link: readLink(link), catchingUp: false }]);
    expect(await people()).toContain("2 stale stale@x");
    await app.sql("update people set email = 'edited@x' where id = 2");
    await applyDeclaredLinks(app.database, [link]);
    expect(await people()).toContain("2 stale edited@x");
  });
});

describe("a table with values of its own", () => {
  it("is told which columns a link would overwrite, and which it would erase", async () => {
    await app.sql("create table m (id text primary key, email text, phone text)");
    await app.sql("insert into m values ('user_a', 'old@example.com', '+4412345')");
    await app.feed(userCreated("user_a", { phone_numbers: [], primary_phone_number_id: null }));
    expect((await app.preview(await app.links.propose("public.m"))).staleColumns).toEqual([
      { column: "email", count: 1, erased: 0 },
      { column: "phone", count: 1, erased: 1 },
    ]);
  });

  it("is taken to hold organizations when its only key from Clerk is an organization's", async () => {
    await app.sql(`create table "Clinic" (id text primary key, "clerkOrgId" text unique, name text)`);
    expect(await app.links.propose("public.Clinic")).toMatchObject({ kind: "organizations", key: "clerkOrgId" });
  });

  it("keeps the time at which the app marked a row as deleted", async () => {
    await app.sql("create table people (id text primary key, email text, deleted_at timestamptz)");
    await app.sql("insert into people values ('user_a', 'a@example.com', '2020-01-01Z')");
    await app.apply(await app.links.propose("public.people"));
    await app.feed(userDeleted("user_a"));
    expect(await app.sql("select email, deleted_at = '2020-01-01Z' as kept from people")).toEqual([
      { email: null, kept: true },
    ]);
  });
});

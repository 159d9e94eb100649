import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { onEitherDatabase } from "./support/app.ts";
import {
  event,
  organizationData,
  organizationDeleted,
  T0,
  userCreated,
  userDeleted,
  userUpdated,
} from "./support/events.ts";
import { userLink, userTableSql } from "./support/linked-table.ts";
import { inferDelete, startLinkedApp } from "./support/links.ts";

onEitherDatabase("A linked table", (createStorage) => {
  let app;
  beforeAll(async () => {
    app = await startLinkedApp(createStorage);
  });
  afterAll(() => app.stop());
  beforeEach(async () => {
    await app.reset();
    await app.sql(userTableSql());
    await app.apply(userLink());
  });
  const insertByApp = (id, email, name) =>
    app.sql(`insert into "User" values ('own_' || $1, $1, $2, $3, null, 99, '2020-01-01')`, [id, email, name]);
  const versionOf = async (id) => (await app.sql(`select xmin::text from "User" where "clerkId" = $1`, [id]))[0].xmin;

  it("has the row when the delivery is answered, and loses it with the delete", async () => {
    await app.feed(userCreated("user_a", { public_metadata: { plan: "pro" } }));
    expect(await app.row("user_a")).toMatchObject({
      id: expect.stringMatching(/^c[a-z0-9]{24}$/),
      email: "user_a@example.com",
      name: "First Last",
      plan: "pro",
      credits: 10,
    });
    await app.feed(userDeleted("user_a"), userUpdated("user_a"));
    expect(await app.row("user_a")).toBeUndefined();
  });

  it("has a row with stand-ins when only a sign-in is known, and fills it when the profile comes", async () => {
    await app.users.ensure("user_a");
    const first = await app.row("user_a");
    expect(first).toMatchObject({ email: "user_a@users.invalid", name: null });
    await app.feed(userCreated("user_a"));
    expect(await app.row("user_a")).toMatchObject({ id: first.id, email: "user_a@example.com", name: "First Last" });
  });

  it("gets a first value from a profile that comes after the sign-in, unless the app has written its own", async () => {
    const onInsert = { id: "cuid", updatedAt: "now", name: { from: "fullName" } };
    await app.apply(userLink("User", { columns: { email: { from: "email", ifNull: "{id}" } }, onInsert }));
    await Promise.all(["user_a", "user_b"].map(app.users.ensure));
    await app.sql(`update "User" set name = 'Edited' where "clerkId" = 'user_b'`);
    await app.feed(userCreated("user_a"), userCreated("user_b"), userUpdated("user_a", { first_name: "Later" }));
    expect([(await app.row("user_a")).name, (await app.row("user_b")).name]).toEqual(["First Last", "Edited"]);
  });

  it("gets a late first value in place of a default, a false or an empty object", async () => {
    await app.sql(
      `create table late (id text primary key, name text not null default 'Anonymous', verified boolean, meta jsonb)`,
    );
    const onInsert = {
      name: { from: "fullName" },
      verified: { from: "emailVerified" },
      meta: { from: "publicMetadata" },
    };
    await app.apply({ table: "public.late", kind: "users", key: "id", onInsert, onDelete: "delete" });
    await app.users.ensure("user_a");
    await app.feed(event("user.updated", { id: "user_b", banned: false, updated_at: T0 - 1 }));
    await app.feed(...["user_a", "user_b"].map((id) => userCreated(id, { public_metadata: { plan: "pro" } })));
    const filled = { name: "First Last", verified: true, meta: { plan: "pro" } };
    expect(await app.sql("select name, verified, meta from late")).toEqual([filled, filled]);
  });

  it("gets its other columns while one value does not fit", async () => {
    await app.sql(`alter table "User" alter name type varchar(12)`);
    await app.feed(userCreated("user_a"));
    await app.feed(userUpdated("user_a", { first_name: "Maximiliana", email: "new@example.com" }));
    expect(await app.row("user_a")).toMatchObject({ name: "First Last", email: "new@example.com" });
    expect(await app.problems()).toMatchObject([{ code: "22001", column: "name" }]);

    await app.sql(`alter table "User" alter name type text`);
    await app.retry();
    expect([(await app.row("user_a")).name, await app.problems()]).toEqual(["Maximiliana Last", []]);
  });

  it("keeps a full name while Clerk has sent only half of it", async () => {
    await insertByApp("user_a", "ada@example.com", "Ada Lovelace");
    await app.feed(event("user.updated", { id: "user_a", first_name: "Ada", updated_at: T0 }));
    await app.feed(event("user.updated", { id: "user_a", first_name: "Augusta", updated_at: T0 + 1 }));
    expect((await app.row("user_a")).name).toBe("Ada Lovelace");
  });

  it("gets only the columns that changed in Clerk, and no write when none did", async () => {
    await app.feed(userCreated("user_a"));
    await app.sql(`update "User" set name = 'Edited', credits = 3, "updatedAt" = '2020-01-01'`);
    const before = await versionOf("user_a");
    await app.feed(userUpdated("user_a", { image_url: "https://example.com/new.png" }));
    expect(await versionOf("user_a")).toBe(before);

    await app.feed(userUpdated("user_a", { email: "new@example.com", updated_at: T0 + 2000 }));
    const row = await app.row("user_a");
    expect(row).toMatchObject({ email: "new@example.com", name: "Edited", credits: 3 });
    expect(row.updatedAt.getFullYear()).toBeGreaterThan(2020);

    await app.feed(userUpdated("user_a", { first_name: null, last_name: null, updated_at: T0 + 3000 }));
    expect((await app.row("user_a")).name).toBeNull();
  });

  it("keeps the app's values while the profile is unknown or known in part, also when the link is applied again", async () => {
    for (const id of ["user_a", "user_b"]) await insertByApp(id, `${id}@app.example`, "Ada Lovelace");
    await app.users.ensure("user_a");
    await app.feed(event("user.updated", { id: "user_b", first_name: "Ada", updated_at: T0 }));
    expect(await app.apply(userLink())).toMatchObject({ missing: 0, stale: 0 });
    for (const id of ["user_a", "user_b"])
      expect(await app.row(id)).toMatchObject({ id: `own_${id}`, email: `${id}@app.example`, name: "Ada Lovelace" });
  });

  it("adopts a row that the app inserted by its key, and never one that only shares the email", async () => {
    await insertByApp("user_a", "old@example.com", "Typed in the app");
    await insertByApp("user_other", "user_b@example.com", "Someone else");
    await app.feed(userCreated("user_a", { first_name: null, last_name: null }), userCreated("user_b"));
    expect(await app.row("user_a")).toMatchObject({
      id: "own_user_a",
      email: "user_a@example.com",
      name: "Typed in the app",
      credits: 99,
    });
    expect(await app.row("user_other")).toMatchObject({ name: "Someone else" });
    expect(await app.problems()).toMatchObject([{ clerkId: "user_b", constraint: "User_email_key" }]);
  });

  it("gives a second sign-up its row in the commit that deletes the first account", async () => {
    const email = "shared@example.com";
    expect(await app.feed(userCreated("user_a", { email }), userCreated("user_b", { email }))).toMatchObject({
      status: "applied",
    });
    expect(await app.problems()).toMatchObject([
      { table: "public.User", clerkId: "user_b", action: "write", code: "23505" },
    ]);
    await app.feed(userDeleted("user_a"));
    expect(await app.row("user_b")).toMatchObject({ email });
    expect(await app.problems()).toEqual([]);
  });

  it("writes a chain of refused changes once the first value is freed, and keeps the app's edit", async () => {
    await app.feed(userCreated("user_a"), userCreated("user_b"), userCreated("user_c"));
    await app.sql(`update "User" set name = 'Edited'`);
    await app.feed(
      userUpdated("user_c", { email: "user_b@example.com" }),
      userUpdated("user_b", { email: "user_a@example.com" }),
    );
    expect(await app.problems()).toHaveLength(2);
    await app.feed(userUpdated("user_a", { email: "fresh@example.com" }));
    expect(await app.row("user_c")).toMatchObject({ email: "user_b@example.com", name: "Edited" });
    expect(await app.problems()).toEqual([]);
  });

  it("lets two people swap their emails, beside a row whose refusal is for good", async () => {
    await insertByApp("user_other", "taken@example.com", "Someone else");
    await app.feed(userCreated("user_a"), userCreated("user_b"), userCreated("user_c"));
    await app.feed(userUpdated("user_c", { email: "taken@example.com" }));
    await app.feed(
      userUpdated("user_a", { email: "user_b@example.com" }),
      userUpdated("user_b", { email: "user_a@example.com" }),
    );
    const emails = await app.sql(`select email from "User" where "clerkId" <> 'user_other' order by "clerkId"`);
    expect(emails.map(({ email }) => email)).toEqual([
      "user_b@example.com",
      "user_a@example.com",
      "user_c@example.com",
    ]);
    expect(await app.problems()).toMatchObject([{ clerkId: "user_c" }]);
  });

  it("refuses only the guilty rows of a burst", async () => {
    await app.sql(`alter table "User" add constraint no_sevens check ("clerkId" not like '%7')`);
    const answers = await Promise.all(Array.from({ length: 40 }, (_, n) => app.deliver(userCreated(`user_${n}`))));
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
    expect(await app.sql(`select count(*)::int from "User"`)).toEqual([{ count: 36 }]);
    expect((await app.problems()).map(({ clerkId }) => clerkId).sort()).toEqual([
      "user_17",
      "user_27",
      "user_37",
      "user_7",
    ]);
  });

  const RAISE = `create function refuse() returns trigger language plpgsql as $$ begin raise 'No %', new.email; end $$;`;
  it.each([
    [
      "a check",
      "23514",
      `alter table "User" add constraint c check (name <> 'Secret Last')`,
      `alter table "User" drop constraint c`,
    ],
    [
      "a short column",
      "22001",
      `alter table "User" alter name type varchar(10)`,
      `alter table "User" alter name type varchar(11)`,
    ],
    [
      "a new required column",
      "23502",
      `alter table "User" add x int not null default 1; alter table "User" alter x drop default; delete from "User"`,
      `alter table "User" drop x`,
    ],
    [
      "a deferred foreign key",
      "23503",
      `create table names (name text primary key); insert into names values ('First Last');
      alter table "User" add foreign key (name) references names deferrable initially deferred`,
      "insert into names values ('Secret Last')",
    ],
    [
      "a trigger",
      "P0001",
      `${RAISE} create trigger t before update on "User" for each row execute function refuse()`,
      "drop function refuse cascade",
    ],
    [
      "a deferred constraint trigger",
      "P0001",
      `${RAISE} create constraint trigger t after update on "User" initially deferred for each row execute function refuse()`,
      "drop function refuse cascade",
    ],
    ["a renamed table", "42P01", `alter table "User" rename to away`, `alter table away rename to "User"`],
    ["a renamed column", "42703", `alter table "User" rename name to away`, `alter table "User" rename away to name`],
  ])("does not hold back a ban because of %s, and heals when that is mended", async (_cause, code, breakIt, mendIt) => {
    await app.feed(userCreated("user_a"));
    await app.sql(breakIt);
    expect(await app.feed(userUpdated("user_a", { first_name: "Secret", banned: true }))).toMatchObject({
      status: "applied",
    });
    expect((await app.admin("/v1/users/user_a")).body.banned).toBe(true);
    expect(await app.problems()).toMatchObject([{ clerkId: "user_a", code }]);
    expect(JSON.stringify(await app.sql("select * from rosterd.link_problems"))).not.toMatch(/Secret|@/);

    await app.sql(mendIt);
    await app.retry();
    await expect.poll(app.problems).toEqual([]);
    expect((await app.row("user_a")).name).toBe("Secret Last");
  });

  it("erases the user although a foreign key blocks the delete, and deletes the row later", async () => {
    await app.feed(userCreated("user_a"));
    await app.sql(`create table posts (author text references "User"); insert into posts select id from "User"`);
    expect(await app.feed(userDeleted("user_a"))).toMatchObject({ status: "applied" });
    expect((await app.admin("/v1/users/user_a")).status).toBe(404);
    expect(await app.problems()).toMatchObject([{ action: "delete", constraint: "posts_author_fkey" }]);
    await app.sql("delete from posts");
    await app.retry();
    await expect.poll(() => app.row("user_a")).toBeUndefined();
  });

  it("keeps the row of an inferred delete as an orphan, until a delete event confirms it", async () => {
    await app.feed(userCreated("user_a"));
    await inferDelete(app, "user_a");
    expect(await app.apply(userLink())).toMatchObject({ orphans: 1, inferred: 1, samples: { orphans: ["user_a"] } });
    expect(await app.row("user_a")).toMatchObject({ name: "First Last" });
    await app.feed(userDeleted("user_a"));
    expect(await app.row("user_a")).toBeUndefined();
  });

  it("soft-deletes with set, and leaves the row alone with keep", async () => {
    await app.sql(`alter table "User" add gone timestamptz; ${userTableSql("Kept")}`);
    const set = {
      gone: "now",
      name: null,
      plan: { value: "none" },
      email: { from: "email", ifNull: "{id}@gone.invalid" },
    };
    await app.apply(userLink("User", { onDelete: { set } }));
    await app.apply(userLink("Kept", { onDelete: "keep" }));
    await app.feed(userCreated("user_a"), userDeleted("user_a"));
    expect(await app.row("user_a")).toMatchObject({
      gone: expect.any(String),
      name: null,
      plan: "none",
      email: "user_a@gone.invalid",
    });
    expect(await app.row("user_a", "Kept")).toMatchObject({ name: "First Last" });
    expect(await app.preview(userLink("User", { onDelete: { set } }))).toMatchObject({ orphans: 0 });
  });

  it("follows organizations, and writes one that waited for its creator's row", async () => {
    await app.sql(`create table teams (id text primary key, name text, owner text references "User"("clerkId"))`);
    await app.apply({
      table: "public.teams",
      kind: "organizations",
      key: "id",
      columns: { name: "name", owner: "createdBy" },
      onDelete: "delete",
    });
    await app.feed(
      event("organization.created", organizationData("org_a", { created_by: "user_a" })),
      userCreated("user_a"),
    );
    expect(await app.sql("select * from teams")).toEqual([{ id: "org_a", name: "Company", owner: "user_a" }]);
    await app.feed(userDeleted("user_a"), organizationDeleted("org_a"));
    expect([await app.sql("select * from teams"), await app.row("user_a"), await app.problems()]).toEqual([
      [],
      undefined,
      [],
    ]);
  });

  it("converts values to their columns' types, and treats odd names and values as data", async () => {
    await app.sql(`
      create type tier as enum ('free', 'pro'); create domain code as varchar(3);
      create table "o'dd.""$1" ("k;" varchar(40) unique, "na""me" text, seats int, tier tier not null default 'free',
        code code, emails text[], meta json, at timestamp(0), ok boolean, label text)`);
    const link = {
      table: `public.o'dd."$1`,
      kind: "users",
      key: "k;",
      columns: {
        'na"me': "firstName",
        seats: "publicMetadata.o'rg\\.seats",
        tier: "publicMetadata.tier",
        code: "publicMetadata.code",
        emails: "emails",
        meta: "unsafeMetadata",
        at: "createdAt",
        ok: "emailVerified",
        label: "publicMetadata.label",
      },
      onDelete: "delete",
    };
    await app.apply(link);
    const name = `'); drop table "User"; -- {id} $1 \\`;
    const public_metadata = { "o'rg\\": { seats: "5" }, code: "abc", label: 7 };
    await app.feed(
      userCreated("user_a", { first_name: name, public_metadata, unsafe_metadata: { a: [1] }, created_at: T0 + 100 }),
      userCreated("user_b", { public_metadata: { code: "abcd" } }),
      userCreated("user_c", { public_metadata: { tier: "gold" } }),
      userCreated("user_d", { public_metadata: { "o'rg\\": { seats: 1.5 } } }),
    );
    expect(await app.sql(`select to_jsonb(t) as row from "o'dd.""$1" t`)).toEqual([
      {
        row: {
          "k;": "user_a",
          'na"me': name,
          seats: 5,
          tier: "free",
          code: "abc",
          emails: ["user_a@example.com"],
          meta: { a: [1] },
          at: "2026-01-01T00:00:00",
          ok: true,
          label: "7",
        },
      },
    ]);
    expect((await app.problems()).map(({ code }) => code)).toEqual(["22001", "22P02", "22P02"]);
    expect(await app.preview(link)).toMatchObject({ missing: 3, refused: 3, stale: 0 });
  });

  it("is written although the team has a function with the name of a built-in one", async () => {
    await app.sql("create function public.format(text, text, text) returns text language sql as 'select $1'");
    await app.feed(userCreated("user_a"));
    expect(await app.row("user_a")).toMatchObject({ email: "user_a@example.com" });
  });

  it("lets the team's own trigger name a table without its schema", async () => {
    await app.sql(`create table audit (id text);
      create function note() returns trigger language plpgsql as $$ begin insert into audit values (new."clerkId"); return new; end $$;
      create trigger t after insert on "User" for each row execute function note()`);
    await app.feed(userCreated("user_a"));
    expect(await app.sql("select * from audit")).toEqual([{ id: "user_a" }]);
  });

  it("shows a problem in status, doctor and the metrics with no personal value, and retries it on request", async () => {
    await insertByApp("user_other", "user_a@example.com", "Someone else");
    await app.feed(userCreated("user_a"));
    const [status, doctor, problems] = await Promise.all(
      ["status", "doctor", "links/problems"].map((path) => app.admin(`/v1/${path}`)),
    );
    expect(status.body.links).toMatchObject([{ table: "public.User", problems: 1, catchingUp: false }]);
    expect(doctor.body.checks).toContainEqual(
      expect.objectContaining({ status: "warn", detail: expect.stringMatching(/public.User.*user_a.*User_email_key/) }),
    );
    expect(status.text + doctor.text + problems.text).not.toMatch(/@example|First/);
    expect(await app.metric("rosterd_link_problems", 'table="public.User"')).toBe(1);
    expect((await app.call("/v1/links/problems")).status).toBe(401);
    expect((await app.admin("/v1/links/problems?table=public.other")).body.items).toEqual([]);

    await app.sql(`delete from "User"`);
    expect((await app.admin("/v1/links/problems/retry", { method: "POST" })).body).toEqual({ retried: 1 });
    await expect.poll(() => app.row("user_a"), { timeout: 5000 }).toBeDefined();
    expect(await app.metric("rosterd_link_problems", 'table="public.User"')).toBe(0);
  });
});

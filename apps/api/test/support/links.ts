import { createLinks, readLink } from "../../src/modules/links/composition.ts";
import { startApp } from "./app.ts";

/** A table as Prisma makes it: the id and "updatedAt" are required, and have no default. */
export const userTableSql = (name = "User") => `
  create table "${name}" (
    id text primary key, "clerkId" text not null unique, email text not null unique, name text, plan text,
    credits integer not null default 10, "updatedAt" timestamp(3) not null
  )`;

export const userLink = (name = "User", parts = {}) => ({
  table: `public.${name}`,
  kind: "users",
  key: "clerkId",
  columns: { email: { from: "email", ifNull: "{id}@users.invalid" }, name: "fullName", plan: "publicMetadata.plan" },
  onInsert: { id: "cuid", updatedAt: "now" },
  onUpdate: { updatedAt: "now" },
  onDelete: "delete",
  ...parts,
});

/** The application, with the operations that `rosterd link` calls. */
export async function startLinkedApp(createStorage, env = {}) {
  let application;
  const app = await startApp(createStorage, env, (started) => {
    application = started;
  });
  const links = createLinks(application.database);
  const check = (link) => links.check(readLink(link));
  return {
    ...app,
    links,
    users: application.users,
    check: async (link) => check(link),
    preview: async (link, options?) => links.preview(await check(link), options),
    apply: async (link, options?) => links.apply(await check(link), options),
    row: async (id, table = "User") => (await app.sql(`select * from "${table}" where "clerkId" = $1`, [id]))[0],
    problems: () => app.all("/v1/links/problems"),
    /** Removes every link, every table of the team and every record, so that a file needs only one database. */
    async reset() {
      for (const { table } of await links.list()) await links.remove(table);
      await app.sql("drop schema public cascade; create schema public");
      await app.sql("delete from rosterd.users; delete from rosterd.organizations");
    },
    /** Retries the problems now, as the job does when their time has come. */
    async retry() {
      await links.makeProblemsDue();
      await links.doDueWork(new AbortController().signal);
    },
  };
}

/** What a repair leaves when Clerk no longer has a user. */
export const inferDelete = (app, id) =>
  app.sql(
    `update rosterd.users set deleted_at = now(), version = null, provenance = '{"inferred":true}',
       email = null, first_name = null, last_name = null where identity_provider_user_id = $1`,
    [id],
  );

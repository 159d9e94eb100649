import { createLinks, readLink } from "../../src/modules/links/composition.ts";
import { startApp } from "./app.ts";

/** The application, with the operations that `rosterd link` calls. */
export async function startLinkedApp(createStorage, env = {}, extend = (_application) => {}) {
  let application;
  const app = await startApp(createStorage, env, (started) => {
    application = started;
    return extend(started);
  });
  const links = createLinks(application.database);
  const check = (link) => links.check(readLink(link));
  return {
    ...app,
    links,
    database: application.database,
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

import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "@rosterd/database";
import type { CheckedLink, LinkStore, StoredLink } from "../../application/ports/stores.port.ts";
import { LINKS_LOCK } from "./follow-functions.ts";
import { planLink } from "./plan.ts";
import { jsonSql, quoteText } from "./value-sql.ts";

const LOCK = `select pg_advisory_xact_lock(${LINKS_LOCK})`;
const LOCK_ATTEMPTS = 60;

/** For the job queue's search for due work: a problem to retry, or a table that was left half in step. */
export const DUE_LINKS = {
  dueAt: "select least((select min(retry_at) from rosterd.link_problems), (select min(resume_at) from rosterd.links))",
  canBecomeDue: "exists (select from rosterd.links)",
};

function saveSql({ link, table }: CheckedLink, holdSeconds: number): string[] {
  const name = quoteText(link.table);
  return [
    `delete from rosterd.link_problems where table_name = ${name}
  and exists (select from rosterd.links where table_name = ${name} and kind <> ${quoteText(link.kind)})`,
    `insert into rosterd.links (table_name, kind, declaration, plan, caught_up_to, resume_at)
values (${name}, ${quoteText(link.kind)},
  ${jsonSql(link)},
  ${jsonSql(planLink(link, table))},
  '', now() + interval '${holdSeconds} seconds')
on conflict (table_name) do update set kind = excluded.kind, declaration = excluded.declaration, plan = excluded.plan,
  caught_up_to = excluded.caught_up_to, resume_at = excluded.resume_at`,
  ];
}

/** For a team's own migrations. It has no BEGIN or COMMIT, since migration tools bring their own. */
export function scriptOfLink(checked: CheckedLink): string {
  const heading = `-- Links a table to Rosterd's mirror. Run it in one transaction, after Rosterd's migrations.
-- A running Rosterd then brings the table's existing rows into step.`;
  return `${heading}\n${[LOCK, ...saveSql(checked, 0)].join(";\n\n")};\n`;
}

export function createLinkStore(database: Database): LinkStore {
  /** Deliveries queue behind a transaction that waits for this lock, so it waits briefly and tries again. */
  async function betweenCommits(statements: string[]): Promise<unknown[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await database.transaction(async (tx) => {
          await tx.query(`set local lock_timeout = '500ms'; ${LOCK}`);
          return tx.query(statements.join(";"));
        });
      } catch (error) {
        if (Object(Object(error).cause).code !== "55P03" || attempt === LOCK_ATTEMPTS) throw error;
        await sleep(500);
      }
    }
  }

  return {
    list: () =>
      database.query<StoredLink>(`
        select declaration as link, caught_up_to as "caughtUpTo", coalesce(resume_at <= now(), false) as "isAbandoned",
          (select count(*)::int from rosterd.link_problems where table_name = links.table_name) as problems,
          linked_at as "linkedAt"
        from rosterd.links order by table_name`),

    save: async (checked) => void (await betweenCommits(saveSql(checked, 30))),

    async refresh({ link, table }) {
      // The search path stays that of the role which made the link.
      const { searchPath: _, ...plan } = planLink(link, table);
      await database.query(
        "update rosterd.links set plan = plan || $3 where table_name = $1 and declaration = $2 and plan <> plan || $3::jsonb",
        [link.table, JSON.stringify(link), JSON.stringify(plan)],
      );
    },

    async saveProgress(link, caughtUpTo, holdSeconds) {
      const rows = await database.query(
        `update rosterd.links set caught_up_to = $3, resume_at = case when $3::text is not null then now() + $4 * interval '1s' end
         where table_name = $1 and declaration = $2 returning 1`,
        [link.table, JSON.stringify(link), caughtUpTo, holdSeconds],
      );
      return rows.length > 0;
    },

    async remove(table) {
      const where = `where table_name = ${quoteText(table)}`;
      const removed = await betweenCommits([
        `delete from rosterd.link_problems ${where}`,
        `delete from rosterd.links ${where} returning 1`,
      ]);
      return removed.length > 0;
    },
  };
}

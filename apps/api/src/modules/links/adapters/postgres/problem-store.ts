import { type Database, readPage } from "@rosterd/database";
import type { ProblemStore } from "../../application/ports/stores.port.ts";
import { type Problem, reasonFor } from "../../domain/problem.ts";

export function createProblemStore(database: Database): ProblemStore {
  async function select(rest: string, values: unknown[]): Promise<Problem[]> {
    const rows = await database.query<Omit<Problem, "reason">>(
      `select table_name as "table", clerk_id as "clerkId", action, code, constraint_name as "constraint",
         column_name as "column", attempts, first_failed_at as "firstFailedAt", retry_at as "retryAt"
       from rosterd.link_problems ${rest}`,
      values,
    );
    return rows.map((row) => ({ ...row, reason: reasonFor(row.code) }));
  }

  return {
    list: ({ table = null, ...page }) =>
      readPage(page, {
        list: "link-problems",
        keyOf: (problem) => `${problem.table}\n${problem.clerkId}`,
        pattern: /\n/,
        fetch(after, count) {
          const [afterTable = "", ...afterId] = after?.split("\n") ?? [];
          return select(
            `where ($1::text is null or table_name = $1) and (table_name, clerk_id) > ($2, $3)
             order by table_name, clerk_id limit $4`,
            [table, afterTable, afterId.join("\n"), count],
          );
        },
      }),

    async countDue(table) {
      const sql = "select count(*)::int from rosterd.link_problems where table_name = $1 and retry_at <= now()";
      return (await database.query<{ count: number }>(sql, [table]))[0]?.count ?? 0;
    },

    listDue: (table, limit) =>
      select("where table_name = $1 and retry_at <= now() order by retry_at limit $2", [table, limit]),

    // These two skip a problem that a delivery is writing, so that they can never deadlock with one.
    async postpone(table, waits) {
      await database.query(
        `update rosterd.link_problems problem set attempts = attempts + 1, retry_at = now() + seconds * interval '1s'
         from jsonb_to_recordset($2) wait("clerkId" text, seconds float8), lateral (
           select clerk_id from rosterd.link_problems where table_name = $1 and clerk_id = "clerkId" for update skip locked
         ) free where problem.table_name = $1 and problem.clerk_id = free.clerk_id`,
        [table, JSON.stringify(waits)],
      );
    },

    async makeDue(table) {
      const [row] = await database.query<{ count: number }>(
        `with due as (
           update rosterd.link_problems set retry_at = least(retry_at, now()) where (table_name, clerk_id) in (
             select table_name, clerk_id from rosterd.link_problems where $1::text is null or table_name = $1 for update skip locked
           ) returning 1
         ) select count(*)::int from due`,
        [table ?? null],
      );
      return row?.count ?? 0;
    },
  };
}

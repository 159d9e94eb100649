import type { Queryable } from "../connection.ts";
import { type Page, type PageRequest, readPage } from "../page.ts";
import { JOBS_SCHEMA } from "./pg-boss.ts";

/** A job that has used up its retries. It rests until someone retries it. */
export interface DeadJob<Data> {
  id: string;
  queue: string;
  data: Data;
  attempts: number;
  error: string | null;
  failedAt: string;
}

export interface DeadJobFilter {
  queuePrefix: string;
  queue?: string;
  id?: string;
}

const DEAD = `from ${JOBS_SCHEMA}.job where state = 'failed' and starts_with(name, $1)`;

export function listDeadJobs<Data>(
  database: Queryable,
  { queuePrefix, queue, id }: DeadJobFilter,
  page: PageRequest,
): Promise<Page<DeadJob<Data>>> {
  return readPage<DeadJob<Data>>(page, {
    list: "jobs",
    keyOf: (job) => job.id,
    fetch: (after, count) =>
      database.query(
        `select id, name as queue, data, retry_count + 1 as attempts, completed_on as "failedAt",
                coalesce(output->>'message', output->'value'->>'message') as error
         ${DEAD} and ($2::text is null or name = $2) and ($3::text is null or id::text = $3)
           and ($4::text is null or id::text > $4)
         order by id::text limit $5`,
        [queuePrefix, queue, id, after, count],
      ),
  });
}

export async function countDeadJobs(database: Queryable, queuePrefix: string): Promise<number> {
  const [row] = await database.query<{ count: number }>(`select count(*)::int ${DEAD}`, [queuePrefix]);
  return row?.count ?? 0;
}

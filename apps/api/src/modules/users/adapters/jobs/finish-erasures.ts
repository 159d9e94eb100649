import type { JobQueue, Queryable } from "@rosterd/database";
import { withSpan } from "@rosterd/kernel";
import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import type { Deletion } from "#mirror/domain/tombstones.ts";
import { USER } from "../../domain/user-kind.ts";

const SOME = `
  select identity_provider_user_id as id, deleted_at as "deletedAt",
         case when provenance ? 'inferred' then 'sync' else 'webhook' end as source
  from (select * from rosterd.unfinished_erasures limit 500) page join rosterd.users using (identity_provider_user_id)`;

/**
 * A process of an earlier release may still delete users during an upgrade. It does not know this release's columns and
 * tables, so a trigger notes each user that it deletes, and this job applies the delete again.
 */
export function scheduleUnfinishedErasures(jobs: JobQueue, database: Queryable, commit: Commit): void {
  async function finishSome(): Promise<void> {
    const users = await database.query<Deletion & { id: string }>(SOME);
    const stillDeleted = users.filter(({ deletedAt }) => deletedAt);
    await Promise.all(
      stillDeleted.map((user) => commit(applying({ action: "delete", kind: USER, ...user }), { isBulk: true })),
    );
    await database.query("delete from rosterd.unfinished_erasures where identity_provider_user_id = any($1)", [
      users.map(({ id }) => id),
    ]);
  }

  jobs.define({
    name: "finish-erasures",
    dueAt: "select min(noted_at) from rosterd.unfinished_erasures",
    concurrency: "one-overall",
    retryLimit: 100,
    retryDelaySeconds: 5,
    maxRetryDelaySeconds: 600,
    handle: () => withSpan("users.finish-erasures", finishSome, { from: {} }),
  });
}

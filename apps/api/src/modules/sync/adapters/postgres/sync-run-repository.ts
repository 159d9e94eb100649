import { type Database, type Queryable, readPage, textArray } from "@rosterd/database";
import { typeidUnboxed } from "typeid-js";
import type { SyncRunRepository } from "../../application/ports/sync-run-repository.port.ts";
import { noProgress, type SyncRun } from "../../domain/sync-run.ts";

const FIELDS = `id, mode, force, status, attempt, progress, error,
  created_at as "createdAt", started_at as "startedAt", finished_at as "finishedAt"`;
const UNFINISHED = "status in ('queued', 'running')";

export function createSyncRunRepository(
  database: Database,
  kinds: string[],
  enqueue: (tx: Queryable, runId: string) => Promise<void>,
): SyncRunRepository {
  const first = async (text: string, values: unknown[]): Promise<SyncRun | undefined> =>
    (await database.query<SyncRun>(text, values))[0];

  return {
    create: (mode, force) =>
      database.transaction(async (tx) => {
        const id = typeidUnboxed("run");
        const [run] = await tx.query<SyncRun>(
          `insert into rosterd.sync_runs (id, mode, force, progress) values ($1, $2, $3, $4) returning ${FIELDS}`,
          [id, mode, force, noProgress(kinds)],
        );
        await enqueue(tx, id);
        return run as SyncRun;
      }),

    find: (id) => first(`select ${FIELDS} from rosterd.sync_runs where id = $1`, [id]),

    list: (page) =>
      readPage<SyncRun>(page, {
        list: "sync-runs",
        keyOf: ({ id }) => id,
        fetch: (after, count) =>
          database.query(
            `select ${FIELDS} from rosterd.sync_runs where $1::text is null or id < $1 order by id desc limit $2`,
            [after, count],
          ),
      }),

    hasUnfinished: async () =>
      (await database.query(`select from rosterd.sync_runs where ${UNFINISHED} limit 1`)).length > 0,

    claim: (id) =>
      first(
        `update rosterd.sync_runs set status = 'running', attempt = attempt + 1, started_at = coalesce(started_at, now())
         where id = $1 and ${UNFINISHED} returning ${FIELDS}`,
        [id],
      ),

    async save({ id, attempt, progress }, notes) {
      const { kind, listed = [], unlisted = [], listedBy } = notes ?? {};
      const rows = [
        ...listed.map(({ id }) => ({ id, unlisted: false })),
        ...unlisted.map(({ id, ownerId }) => ({ id, unlisted: true, user_id: ownerId })),
      ];
      const saved = await database.query(
        `with saved as (
           update rosterd.sync_runs set progress = $3 where id = $1 and attempt = $2 returning id
         ), noted as (
           insert into rosterd.sync_notes (run_id, kind, id, unlisted, user_id)
           select saved.id, $4::text, note.* from saved, json_to_recordset($5) as note(id text, unlisted boolean, user_id text)
           on conflict do nothing
         ), listed_by as (
           insert into rosterd.sync_listed_by (instance_id, kind, id)
           select $6::text, $4::text, unnest($7::text[]) from saved on conflict do nothing
         )
         select from saved`,
        [
          id,
          attempt,
          JSON.stringify(progress),
          kind,
          JSON.stringify(rows),
          listedBy?.instanceId,
          textArray(listedBy?.ids ?? []),
        ],
      );
      return saved.length > 0;
    },

    async finish({ id, attempt }, error) {
      await database.query(
        `update rosterd.sync_runs set status = $3, error = $4, finished_at = now(), progress = jsonb_set(progress, '{cursor}', 'null')
         where id = $1 and attempt = $2`,
        [id, attempt, error === null ? "succeeded" : "failed", error],
      );
      // Those of every finished run, in case one was cut off here.
      const dropNotes = `delete from rosterd.sync_notes where ctid = any(array(
        select ctid from rosterd.sync_notes where run_id not in (select id from rosterd.sync_runs where ${UNFINISHED}) limit 10000
      )) returning 1`;
      while ((await database.query(dropNotes)).length > 0);
    },

    async withoutNoted(run, kind, records) {
      if (records.length === 0) return [];
      // A lateral probe per id: the table fills faster than its statistics, and the planner would scan the whole run.
      const noted = await database.query<{ id: string }>(
        `select wanted.id from unnest($3::text[]) wanted(id),
         lateral (select from rosterd.sync_notes n where run_id = $1 and kind = $2 and n.id = wanted.id limit 1) found`,
        [run.id, kind, textArray(records.map(({ id }) => id))],
      );
      const ids = new Set(noted.map(({ id }) => id));
      return records.filter(({ id }) => !ids.has(id));
    },

    listUnlisted: (run, kind, after, limit) =>
      database.query(
        `select id, user_id as "ownerId" from rosterd.sync_notes
         where run_id = $1 and kind = $2 and unlisted and id > coalesce($3, '') order by id limit $4`,
        [run.id, kind, after, limit],
      ),

    async findListedBy(instanceId, kind, ids) {
      const found = await database.query<{ id: string }>(
        "select id from rosterd.sync_listed_by where instance_id = $1 and kind = $2 and id = any($3)",
        [instanceId, kind, textArray(ids)],
      );
      return found.map(({ id }) => id);
    },
  };
}

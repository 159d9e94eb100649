import type { Database } from "@rosterd/database";
import type { CheckedLink, LinkedRows } from "../../application/ports/stores.port.ts";
import { followedColumns, isFrom, type LinkValue, valuesOnDelete } from "../../domain/link.ts";
import { type Difference, type Outcome, SAMPLE_SIZE } from "../../domain/report.ts";
import { namesWhereSql } from "./changes-sql.ts";
import { LINKS_LOCK } from "./follow-functions.ts";
import { columnNamed, planLink, tableSql } from "./plan.ts";
import { fallsBackOnDefault, isKnownSql, MIRRORS, quoteName, sourceSql, valueSql } from "./value-sql.ts";

const RECORDS_PER_STEP = 1000;
/** A step holds rows that a delivery may want, and a delivery waits two seconds for a lock. */
const STEP_LIMITS = "set local statement_timeout = '1500ms'; set local lock_timeout = '500ms'";

/** It compares without converting, which cannot fail. So a number in a text column seems to differ, until a write finds it equal. */
function compareSql({ link, table }: CheckedLink): string {
  const mirror = MIRRORS[link.kind];
  function seemsToDiffer(name: string, value: LinkValue): string {
    const held = `t.${quoteName(name)}`;
    if (typeof value === "string") return `${held} is null`;
    const column = columnNamed(table, name);
    const wanted = valueSql(value, link.kind, "m");
    const heldAsJson =
      column.type === "timestamp without time zone" ? `to_jsonb(${held} at time zone 'UTC')` : `to_jsonb(${held})`;
    if (isFrom(value) && fallsBackOnDefault(column)) return `${heldAsJson} <> ${wanted}`;
    return `coalesce(${heldAsJson}, 'null') <> coalesce(${wanted}, 'null')`;
  }
  const stale = followedColumns(link).map(([name, value]): [string, string] => [
    name,
    `${isKnownSql(value.from, "m")} and ${seemsToDiffer(name, value)}`,
  ]);
  const blank = followedColumns(link).map(([name, { from }]): [string, string] => [
    name,
    `${sourceSql(from, "m")} is null and t.${quoteName(name)} is not null`,
  ]);
  // A row that is already marked as deleted is no orphan.
  const unmarked = Object.entries(valuesOnDelete(link)).map(([name, value]) => seemsToDiffer(name, value));
  const key = quoteName(link.key);
  return `
    with compared as (
      select m.${mirror.key} as id, ${namesWhereSql(stale)} as columns, ${namesWhereSql(blank)} as "blankInClerk",
        coalesce(m.provenance ? 'inferred', false) as "isInferred",
        case when m.deleted_at is null then case when t.${key} is null then 'missing' else 'stale' end
             when t.${key} is not null and (${unmarked.join(" or ") || "true"}) then 'orphan' end as state
      from (select * from ${mirror.table} where ${mirror.key} > $1 order by ${mirror.key} limit ${RECORDS_PER_STEP}) m
      left join lateral (
        select * from ${tableSql(table)} t where t.${key} = m.${mirror.key}::${columnNamed(table, link.key).type} offset 0
      ) t on true
    )
    select count(*)::int, case when count(*) = ${RECORDS_PER_STEP} then max(id) end as last,
      coalesce(json_agg(compared) filter (where state in ('missing', 'orphan') or state = 'stale' and columns <> '{}'), '[]') as differences
    from compared`;
}

export function createLinkedRows(database: Database): LinkedRows {
  return {
    async estimateRecords(kind) {
      const { table } = MIRRORS[kind];
      const [row] = await database.query<{ count: number }>(
        `select case when reltuples > 100000 then reltuples::float8 else (select count(*) from ${table}) end as count
         from pg_class where oid = '${table}'::regclass`,
      );
      return row?.count ?? 0;
    },

    async compare(checked, after) {
      type Step = { differences: Difference[]; count: number; last: string | null };
      return (await database.query<Step>(compareSql(checked), [after]))[0] as Step;
    },

    async findUnknown({ link, table }) {
      const mirror = MIRRORS[link.kind];
      const key = `t.${quoteName(link.key)}::text`;
      const sql = `
        with unknown as (
          select ${key} as id from ${tableSql(table)} t
          where ${key} is not null and not exists (select from ${mirror.table} m where m.${mirror.key} = ${key} collate "default")
        ) select count(*)::int, array(select id from unknown order by id limit ${SAMPLE_SIZE}) as ids from unknown`;
      type Unknown = { count: number; ids: string[] };
      return (await database.transaction((tx) => tx.query<Unknown>(sql), 0))[0] as Unknown;
    },

    writeTo: (table) => (changes) =>
      database.transaction(async (tx) => {
        await tx.query(STEP_LIMITS);
        const sql = "select * from rosterd.lock_and_settle_link_changes($1, $2)";
        return (await tx.query(sql, [table, JSON.stringify(changes)]))[0] as unknown as Outcome & { held: string[] };
      }),

    tryOn({ link, table }) {
      const plan = JSON.stringify(planLink(link, table, { isTrial: true }));
      return (changes) =>
        database.transaction(async (tx) => {
          const outcomes: Outcome[] = [];
          await tx.query(`${STEP_LIMITS}; savepoint trial`);
          // Deletes come first, since a real run retries the rows that wait for a value which a delete frees.
          for (const action of ["delete", "write"]) {
            const some = changes
              .map((change, place) => ({ ...change, place }))
              .filter((each) => each.action === action);
            const sql = "select * from rosterd.try_link_changes($1, $2)";
            if (some.length > 0) outcomes.push(...(await tx.query<Outcome>(sql, [plan, JSON.stringify(some)])));
          }
          await tx.query("rollback to trial");
          return {
            held: changes.map(({ id }) => id),
            inserted: outcomes.flatMap(({ inserted }) => inserted),
            changed: outcomes.flatMap(({ changed }) => changed),
            refused: outcomes.flatMap(({ refused }) => refused),
          };
        });
    },

    // The mirror's row is locked only after the write. If a delivery has changed it meanwhile, the write is undone.
    retrySlowly(link, clerkId, wantedSeconds) {
      const mirror = MIRRORS[link.kind];
      // With one connection, deliveries wait for this transaction.
      const seconds = database.poolSize > 1 ? wantedSeconds : 3;
      return database.transaction(
        async (tx) => {
          await tx.query(`set local statement_timeout = ${Math.ceil(seconds * 1000)}; savepoint slow`);
          const [tried] = await tx.query<{ version: string; changes: string; refused: string }>(
            `select m.xmin::text as version, changes::text, refused::text
           from (
             select plan, m.xmin, jsonb_build_array(jsonb_build_object('id', clerk_id, 'action', action, 'columns', columns)) as changes
             from rosterd.links join rosterd.link_problems using (table_name) join ${mirror.table} m on m.${mirror.key} = clerk_id
             where table_name = $1 and clerk_id = $2 offset 0
           ) m, rosterd.try_link_changes(plan, changes)`,
            [link.table, clerkId],
          );
          if (!tried) return;
          const unchanged = await tx.query(
            `select pg_advisory_xact_lock_shared(${LINKS_LOCK}) from ${mirror.table} m
           where ${mirror.key} = $1 and m.xmin::text = $2 for no key update skip locked`,
            [clerkId, tried.version],
          );
          if (unchanged.length === 0) return void (await tx.query("rollback to slow"));
          await tx.query(
            "select rosterd.record_link_problems(table_name, $2, $3) from rosterd.links where table_name = $1",
            [link.table, tried.changes, tried.refused],
          );
        },
        (seconds + 5) * 1000,
      );
    },
  };
}

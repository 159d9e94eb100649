import { batchedWrite, type Database, readPage } from "@rosterd/database";
import { captureTrace, type TraceCarrier } from "@rosterd/kernel";
import type { EndWith, Repository } from "../application/mirror.ts";
import type { ChangeType } from "../domain/events.ts";
import type { Deletion } from "../domain/merge.ts";
import { linksOf, type Parent, parentsOf, type RecordKind } from "../domain/mirror-reading.ts";
import type { Mirrored } from "../domain/records.ts";
import { columnOf, createMirrorTable, type TableSpec } from "./mirror-table.ts";
import type { PublishRows } from "./publish-rows.ts";

export interface TableTools {
  database: Database;
  publishRows: PublishRows;
}

/** One statement however many rows there are, so that neither round trips nor memory grow with an organization. */
function createEndWith<Profile extends object>(
  kind: RecordKind<Profile>,
  table: string,
  publishRows: PublishRows,
): EndWith {
  const type = `${kind.name}.deleted` as ChangeType;
  const links: string[] = linksOf(kind);
  // Each column's default is its field's blank value.
  const blanked = Object.keys(kind.blank).flatMap((field) =>
    links.includes(field) ? [] : `${columnOf(field)} = default`,
  );

  // The rows are locked before they are read, so of a user's delete and an organization's, only one finds a row live.
  // A delete may also stand twice in one batch.
  const sqlFor = (parent: Parent, field: string): string => `
    with found as (
      select distinct on (id) * from (
        select t.id, t.deleted_at is null as live, p."deletedAt", p.source, p.trace
        from unnest($1::text[], $2::timestamptz[], $3::text[], $4::jsonb[]) as p(id, "deletedAt", source, trace)
        join rosterd.${table} t on t.${columnOf(field)} = p.id
        ${parent === "address" ? `and (t.created_at > p."deletedAt") is not true` : ""}
        order by t.id for no key update of t
      ) locked order by id, "deletedAt"
    ),
    ended as (select id as subject_id, source, trace from found where live)
    ${publishRows.sql(type, "ended")}
    update rosterd.${table} t
    set ${blanked.join(", ")}, version = null, deleted_at = least(t.deleted_at, found."deletedAt"),
        provenance = case when not live then t.provenance when source = 'sync' then '{"inferred": true}' end
    from found where t.id = found.id and (live or found."deletedAt" < t.deleted_at)`;

  const writes = new Map(
    parentsOf(kind).map(([parent, field]) => {
      // Made at the first delete, when all subscriptions are known.
      let text: string | undefined;
      const write = batchedWrite((deletes: (Deletion & { trace: TraceCarrier })[]) => {
        text ??= sqlFor(parent, field);
        const values = (["id", "deletedAt", "source", "trace"] as const).map((part) =>
          deletes.map((each) => each[part]),
        );
        return { name: `end ${table} by ${parent}`, text, values };
      });
      return [parent, write];
    }),
  );

  return (parent, deletion) => {
    const write = writes.get(parent);
    if (!write) return;
    write({ ...deletion, trace: captureTrace() });
    publishRows.expect(type);
  };
}

/** The table of a kind whose rows keep Clerk's ids. `listed` is SQL that narrows its lists. */
export function createRecordTable<Profile extends object>(
  { database, publishRows }: TableTools,
  kind: RecordKind<Profile>,
  { listed = "true", ...spec }: TableSpec<Profile> & { listed?: string },
): Repository<Profile> & { select: string } {
  type Row = Profile & Mirrored;
  const { store, select } = createMirrorTable<Row>(database, {
    ...(spec as TableSpec<Row>),
    name: kind.name,
    clerkId: "id",
  });

  return {
    ...store,
    select,
    endWith: createEndWith(kind, spec.table, publishRows),
    list(filter, page) {
      const given = Object.entries(filter).filter(([, value]) => value !== undefined);
      const matches = given.map(
        ([field], index) => `and ${spec.shown?.[field] ?? `t.${columnOf(field)}`} = $${index + 3}`,
      );
      const text = `${select}
        where t.deleted_at is null and ${listed} and ($1::text is null or t.id > $1) ${matches.join(" ")} order by t.id limit $2`;
      return readPage<Row>(page, {
        list: spec.table,
        keyOf: ({ id }) => id,
        fetch: (after, count) => database.query(text, [after, count, ...given.map(([, value]) => value)]),
      });
    },
  };
}

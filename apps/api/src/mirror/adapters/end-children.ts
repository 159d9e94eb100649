import { type Statement, textArray } from "@rosterd/database";
import type { Step } from "../domain/decision.ts";
import type { Kind } from "../domain/kind.ts";
import type { TracedCascade } from "./batch-table.ts";
import { columnOf, tableOf } from "./columns.ts";
import type { Publisher } from "./publisher.ts";

/** A row for each kind that has no children of the deleted records of one parent kind. */
export interface Childless {
  kind: string;
  parent: string;
}

/** Most deletes have no children in most tables, and one query that finds out costs far less than a cascade that finds nothing. */
export function findChildless(kinds: Kind[], deletes: NonNullable<Step["deletes"]>): Statement[] {
  return [...new Set(deletes.map(({ parent }) => parent))].flatMap((parent) => {
    const queries = kinds.flatMap((kind) => {
      const field = kind.parents?.[parent];
      const children = field && `select from ${tableOf(kind)} where ${columnOf(field)} = any($1)`;
      return children ? `select '${kind.name}' as kind, '${parent}' as parent where not exists (${children})` : [];
    });
    const values = [textArray(deletes.flatMap((each) => (each.parent === parent ? each.id : [])))];
    return queries.length > 0 ? { name: `find children of ${parent}`, text: queries.join(" union all "), values } : [];
  });
}

/**
 * Turns the rows of a kind into tombstones when their parent is deleted, and raises a change for each row that was live.
 * It is one statement however many rows there are, so that neither round trips nor memory grow with an organization.
 */
export function createCascade(kind: Kind, publisher: Publisher): (cascades: TracedCascade[]) => Statement[] {
  const table = tableOf(kind);
  // Each column's default is its field's blank value.
  const blanked = Object.keys(kind.fields).filter((field) => !kind.keptInTombstone.includes(field));
  const assignments = [...blanked, ...(kind.canComeBack ? [] : ["version"])].map(
    (field) => `${columnOf(field)} = default`,
  );

  // The rows are locked before they are read, so of a user's delete and an organization's, only one finds a row live.
  // A delete may also stand twice in one batch. For an address, this follows the rule of `findDeletedParent`.
  const sqlFor = (parent: string, field: string): string => `
    with found as (
      select distinct on (id) * from (
        select t.id, t.deleted_at is null as live, p."deletedAt", p.source, p.trace
        from unnest($1::text[], $2::timestamptz[], $3::text[], $4::jsonb[]) as p(id, "deletedAt", source, trace)
        join ${table} t on t.${columnOf(field)} = p.id
        ${parent === "address" ? `and p.source <> 'sync' and (t.created_at > p."deletedAt") is not true` : ""}
        order by t.id for no key update of t
      ) locked order by id, "deletedAt"
    ),
    ended as (select id as subject_id, source, trace from found where live),
    ${publisher.publishEachSql(kind.changeTypes.deleted, "ended")}
    update ${table} t
    set ${assignments.join(", ")}, deleted_at = least(t.deleted_at, found."deletedAt"),
        provenance = case when not live then t.provenance when source = 'sync' then '{"inferred": true}' end
    from found where t.id = found.id and (live or found."deletedAt" < t.deleted_at)`;

  return (all) =>
    Object.entries(kind.parents ?? {}).flatMap(([parent, field]) => {
      const cascades = all.filter((cascade) => cascade.parent === parent);
      if (cascades.length === 0) return [];
      const values = (["id", "deletedAt", "source", "trace"] as const).map((part) =>
        cascades.map((each) => each[part]),
      );
      return { name: `end ${kind.plural} by ${parent}`, text: sqlFor(parent, field), values };
    });
}

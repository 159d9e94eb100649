import { batchedWrite } from "@rosterd/database";
import { captureTrace, type TraceCarrier } from "@rosterd/kernel";
import type { PublishRows } from "#shared/adapters/publish-rows.ts";
import type { Deletion } from "#shared/domain/merge.ts";
import type { EndMemberships } from "../../application/ports/repositories.port.ts";

const ofParents = (column: string): string => `
  select m.id, m.deleted_at is null as live, p."deletedAt", p.source, p.trace
  from unnest($1::text[], $2::timestamptz[], $3::text[], $4::jsonb[]) as p(id, "deletedAt", source, trace)
  join rosterd.memberships m on m.${column} = p.id
  order by m.id for no key update of m`;

/** One statement however many there are, so that neither round trips nor memory grow with an organization. */
export function endMembershipsBy(column: string, publishRows: PublishRows): EndMemberships {
  // The rows are locked before they are read, so of a user's delete and an organization's, only one finds a row live.
  // A delete may also stand twice in one batch.
  const write = batchedWrite((parents: (Deletion & { trace: TraceCarrier })[]) => ({
    name: `end by ${column}`,
    text: `
      with found as (select distinct on (id) * from (${ofParents(column)}) locked order by id, "deletedAt"),
      ended as (select id as subject_id, source, trace from found where live)
      ${publishRows.sql("membership.deleted", "ended")}
      update rosterd.memberships m
      set role = null, permissions = '{}', public_metadata = '{}', private_metadata = '{}', created_at = null,
          updated_at = null, version = null, deleted_at = least(m.deleted_at, found."deletedAt"),
          provenance = case when not live then m.provenance when source = 'sync' then '{"inferred": true}' end
      from found where m.id = found.id and (live or found."deletedAt" < m.deleted_at)`,
    values: (["id", "deletedAt", "source", "trace"] as const).map((field) => parents.map((parent) => parent[field])),
  }));

  return (parent) => {
    write({ ...parent, trace: captureTrace() });
    publishRows.expect("membership.deleted");
  };
}

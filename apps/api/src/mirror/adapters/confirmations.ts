/**
 * A snapshot that changes nothing still has a version, which must be kept so that an older snapshot cannot win later.
 * It is kept in a table apart, so that the public row is not rewritten and a team's triggers do not fire. In the
 * first seven days after an upgrade the row may still be rewritten, for the reason given at the query.
 */
import { rowList, type Statement } from "@rosterd/database";
import type { Kind } from "../domain/kind.ts";
import type { FieldVersions, Mirrored } from "../domain/versions.ts";
import { clerkIdFieldOf, columnOf, tableOf } from "./columns.ts";

const CONFIRMATIONS = rowList<Pick<Mirrored, "id" | "version"> & Pick<FieldVersions, "older">>({
  id: "text",
  version: "text",
  older: "jsonb",
});

export function createConfirmation(kind: Kind): (rows: Mirrored[]) => Statement {
  const [table, idField] = [tableOf(kind), clerkIdFieldOf(kind)];

  // Release 0.2.0 does not read a confirmation's `older`, which lists the fields that the snapshot lacked. So while a
  // process of that release may be running, the list is kept in the row, and the row is rewritten when the list changes.
  const text = `
    with given as (${CONFIRMATIONS.select}),
    upgrade as (select exists (select from rosterd.last_upgrade where at > now() - interval '7 days') as is_recent),
    kept_in_row as (
      update ${table} t
      set version = given.version,
          provenance = coalesce(t.provenance, '{}') || jsonb_build_object('version', given.version, 'older', given.older)
      from given
      where (select is_recent from upgrade) and t.${columnOf(idField)} = given.id and t.deleted_at is null
        and (t.provenance ->> 'version', t.provenance -> 'older') is distinct from (t.version, given.older)
    )
    insert into ${table}_confirmed (id, version, older) select id, version, case when not is_recent then older end from given, upgrade
    on conflict (id) do update set version = excluded.version, older = excluded.older`;

  return (rows) => {
    const confirmations = rows.map((row) => ({
      id: Reflect.get(row, idField),
      version: row.version,
      older: row.provenance?.older ?? {},
    }));
    return { name: `confirm ${kind.plural}`, text, values: [CONFIRMATIONS.encode(confirmations)] };
  };
}

import { rowList, type Statement, textArray } from "@rosterd/database";
import type { WrittenRow } from "../domain/decide-batch.ts";
import type { Kind } from "../domain/kind.ts";
import type { Mirrored } from "../domain/versions.ts";
import type { BatchTable } from "./batch-table.ts";
import { clerkIdFieldOf, columnOf, fieldsOf, selectList, sqlByField, tableOf } from "./columns.ts";
import { createConfirmation } from "./confirmations.ts";
import { createCascade } from "./end-children.ts";
import type { Publisher } from "./publisher.ts";

/** The SQL that loads and writes the rows of a kind. */
export function createKindTable(kind: Kind, publisher: Publisher): BatchTable<Mirrored> {
  const [table, idField] = [tableOf(kind), clerkIdFieldOf(kind)];
  const key = columnOf(idField);
  const clerkIdOf = ({ row }: WrittenRow<Mirrored>): string => Reflect.get(row, idField);
  const fields = [...fieldsOf(kind), ["version", "text"], ["provenance", "jsonb"]] as const;
  const changing = fields.flatMap(([field]) => (field === "id" || field === idField ? [] : columnOf(field)));

  // A row that can come back may be moving to another parent, so the delete of its old parent must wait for this batch.
  const load = `
    select t.${key} as "loadedId", ${selectList(sqlByField(kind))}, version, provenance,
           (select json_build_object('version', version, 'older', older) from ${table}_confirmed c where c.id = t.${key}) as confirmed
    from ${table} t where ${key} = any($1) ${kind.canComeBack ? `order by ${key} for no key update of t` : ""}`;
  const given = rowList<object>(Object.fromEntries(fields));
  const insert = `insert into ${table} as t (${fields.map(([field]) => columnOf(field)).join(", ")}) ${given.select}`;
  // The delete of a parent whose key this batch does not hold may have ended a row since it was loaded. That row must
  // stay ended, so a tombstone is revived only if the decision saw it.
  const upsert = `${insert}
    on conflict (${key}) do update set ${changing.map((column) => `${column} = excluded.${column}`).join(", ")}
    where t.deleted_at is null or excluded.deleted_at is not null or t.${key} = any($2)`;
  const confirm = createConfirmation(kind);

  function save(rows: WrittenRow<Mirrored>[]): Statement {
    const json = given.encode(rows.map(({ row }) => row));
    if (rows.every(({ stored }) => !stored)) return { name: `add ${kind.plural}`, text: insert, values: [json] };
    const seenAsTombstones = rows.filter(({ stored }) => stored?.deletedAt).map(clerkIdOf);
    return { name: `save ${kind.plural}`, text: upsert, values: [json, textArray(seenAsTombstones)] };
  }

  return {
    name: kind.name,
    load: (ids) => ({ name: `load ${kind.plural}`, text: load, values: [textArray(ids)] }),
    write(rows) {
      const [changed, unchanged] = [rows.filter((each) => !each.isUnchanged), rows.filter((each) => each.isUnchanged)];
      return [
        ...(changed.length > 0 ? [save(changed)] : []),
        ...(unchanged.length > 0 ? [confirm(unchanged.map(({ row }) => row))] : []),
      ];
    },
    cascade: createCascade(kind, publisher),
  };
}

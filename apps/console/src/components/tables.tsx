import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { type Page, withQuery } from "../api.ts";
import { useResource } from "../hooks.ts";
import { Loaded, Nothing } from "./basics.tsx";

export type Columns<Row> = Record<string, (row: Row) => ComponentChildren>;

export function Table<Row>({ rows, columns, empty }: { rows: Row[]; columns: Columns<Row>; empty: string }): VNode {
  if (rows.length === 0) return <p class="quiet">{empty}</p>;
  return (
    <table>
      <thead>
        <tr>
          {Object.keys(columns).map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={Object(row).id ?? index}>
            {Object.entries(columns).map(([name, cell]) => (
              <td key={name} data-label={name}>
                <div>{cell(row) ?? <Nothing />}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ListProps<Row> {
  path: string;
  columns: Columns<Row>;
  empty: string;
  refreshMs?: number;
}

/** One page of an API list at a time, kept fresh. Give it a `key` that changes with the path. */
export function List<Row>({ path, columns, empty, refreshMs = 3000 }: ListProps<Row>): VNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const page = useResource<Page<Row>>(withQuery(path, { cursor: cursors.at(-1) }), refreshMs);
  const next = page.data?.nextCursor;
  return (
    <>
      <Loaded from={page}>{({ items }) => <Table rows={items} columns={columns} empty={empty} />}</Loaded>
      {(next || cursors.length > 0) && (
        <div class="controls more">
          <button type="button" aria-disabled={cursors.length === 0} onClick={() => setCursors(cursors.slice(0, -1))}>
            Previous
          </button>
          <button type="button" aria-disabled={!next} onClick={() => next && setCursors([...cursors, next])}>
            Next
          </button>
        </div>
      )}
    </>
  );
}

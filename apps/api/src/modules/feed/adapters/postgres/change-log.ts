import { afterCommit, batchedWrite } from "@rosterd/database";
import type { ChangeLog } from "#shared/adapters/publish-rows.ts";
import type { Change } from "#shared/domain/events.ts";

const INSERT = "insert into rosterd.change_batches (size, occurred_at, changes)";
const FIELDS = ["id", "type", "source", "subjectId", "occurredAt"] as const;
const PER_ROW = 250;

// First, so that a record which is saved and then ended by its parent's delete has its changes in that order.
const write = batchedWrite(
  (changes: Change[]) => ({
    name: "add changes",
    text: `${INSERT} values ($1, $2, $3)`,
    values: [
      changes.length,
      changes.at(-1)?.occurredAt,
      JSON.stringify(changes.map((change) => FIELDS.map((field) => change[field]))),
    ],
  }),
  { isFirst: true },
);

/** A writer takes no position and no lock of the feed's, so writers never wait for each other here. */
export function createChangeLog(onCommitted: () => void): ChangeLog {
  return {
    add(change) {
      write(change);
      afterCommit(onCommitted);
    },
    addEachSql: (rows) => `
      ${INSERT} select count(*), now(), json_agg(json_build_array(${FIELDS.map((field) => `event->'${field}'`)}))::text
      from (select event, (row_number() over () - 1) / ${PER_ROW} as part from ${rows}) numbered group by part`,
    expect: () => afterCommit(onCommitted),
  };
}

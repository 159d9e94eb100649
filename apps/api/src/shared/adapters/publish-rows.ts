import type { ChangeType } from "../domain/events.ts";

/** Raises a change for each of a statement's rows inside the database, where there may be too many to bring out. */
export interface PublishRows {
  /** Items for a WITH list, each after a comma. `rows` names an earlier item with `subject_id`, `source` and `trace`. */
  sql(type: ChangeType, rows: string): string;
  /** Call it in the unit of work that sends the statement. */
  expect(type: ChangeType): void;
}

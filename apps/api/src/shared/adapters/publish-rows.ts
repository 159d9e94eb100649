import type { Change, ChangeType } from "../domain/events.ts";

/** Raises a change for each of a statement's rows inside the database, where there may be too many to bring out. */
export interface PublishRows {
  /** Items for a WITH list, each after a comma. `rows` names an earlier item with `subject_id`, `source` and `trace`. */
  sql(type: ChangeType, rows: string): string;
  /** Call it in the unit of work that sends the statement. */
  expect(type: ChangeType): void;
}

/** Where each change is written, inside the unit of work that makes it. */
export interface ChangeLog {
  add(change: Change): void;
  /** A statement that adds a change for each row of `rows`, whose column `event` has it as JSON. */
  addEachSql(rows: string): string;
  /** Call it in the unit of work that sends that statement. */
  expect(): void;
}

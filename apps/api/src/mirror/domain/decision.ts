/** What goes into a decision and what comes out of it. All of it is plain data. */
import type { ChangeType } from "#shared/domain/events.ts";
import type { Deletion } from "./tombstones.ts";
import type { Mirrored, Source, Verdict } from "./versions.ts";

/** Names a row to lock and to load, such as "user:user_1". Every release must spell a key alike. */
export const keyOf = (table: string, id: string): string => `${table}:${id}`;

/** A row that was loaded for the step, as earlier steps have left it. */
export type LoadedRows = <Row = Mirrored>(table: string, id: string) => Row | undefined;

/** A decision has no clock and no random numbers of its own. */
export interface Context {
  now: string;
  newId(prefix: string): string;
}

export interface RowWrite {
  /** The name of a kind, or of another of the batch's tables. */
  table: string;
  /** Later decisions see a row that has an id, and only its last write is stored. A row without an id is just added. */
  id?: string;
  row: object;
  /** Only its versions have moved. They are noted in a table apart, and the public row is not rewritten. */
  isUnchanged?: boolean;
}

/** Goes to the feed and to subscribers. */
export interface MirrorChange {
  type: ChangeType;
  source: Source;
  /** Clerk's id of the record. */
  subjectId: string;
}

/** Goes to subscribers alone. */
export interface Notice {
  id?: string;
  type: string;
  source: Source;
  subjectId: string | null;
}

/** A parent is gone, and what belongs to it must end too. There may be too many such rows to load. */
export interface Cascade extends Deletion {
  /** The name of a kind, or "address". */
  parent: string;
  id: string;
  /** For an address, whose `id` is its digest: the address itself. */
  address?: string;
}

export interface Decision {
  rows: RowWrite[];
  changes: MirrorChange[];
  notices: Notice[];
  cascades: Cascade[];
}

/** A decision, and what its caller is told once it is committed. */
export interface Outcome<Result = Verdict> extends Decision {
  result: Result;
}

/** One atomic piece of work: the keys to lock and load, and the pure function that decides. It may be called twice. */
export interface Step<Result = Verdict> {
  keys: string[];
  decide(rows: LoadedRows, context: Context): Outcome<Result>;
  /** The records that it may delete, so that the batch can look for their children while it loads. */
  deletes?: Pick<Cascade, "parent" | "id">[];
  /** It may take longer than a request can wait, so it is committed apart from ordinary steps. */
  isLong?: boolean;
  /** None of its rows is likely to exist yet, so it is worth trying to insert them without loading first. */
  expectsNewRows?: boolean;
}

export function outcome<Result>(
  result: Result,
  { rows = [], changes = [], notices = [], cascades = [] }: Partial<Decision> = {},
): Outcome<Result> {
  return { result, rows, changes, notices, cascades };
}

/** The two decisions together, with the result of the second. */
export function followedBy<Result>(first: Decision, second: Outcome<Result>): Outcome<Result> {
  return {
    result: second.result,
    rows: first.rows.concat(second.rows),
    changes: first.changes.concat(second.changes),
    notices: first.notices.concat(second.notices),
    cascades: first.cascades.concat(second.cascades),
  };
}

/** The rows as they are once this decision is written. */
export function rowsAfter({ rows: written }: Decision, rows: LoadedRows): LoadedRows {
  return <Row>(table: string, id: string) =>
    (written.findLast((write) => write.table === table && write.id === id)?.row as Row) ?? rows<Row>(table, id);
}

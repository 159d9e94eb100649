import type { Statement } from "@rosterd/database";
import type { TraceCarrier } from "@rosterd/kernel";
import type { WrittenRow } from "../domain/decide-batch.ts";
import type { Cascade } from "../domain/decision.ts";

export interface TracedCascade extends Cascade {
  trace: TraceCarrier;
}

/** The SQL by which a batch loads and writes one table. Each kind has one, and a module may bring others. */
// biome-ignore lint/suspicious/noExplicitAny: a batch holds tables of every row type in one list
export interface BatchTable<Row = any> {
  /** What decisions call it. It starts the keys of its rows. */
  name: string;
  /** For the first round trip. Each row that it gives has its id in the column "loadedId". */
  load?(ids: string[]): Statement;
  /** For the second round trip. */
  write?(rows: WrittenRow<Row>[]): Statement[];
  /** These run after the writes of all tables. It is given the batch's cascades, whichever parent they are for. */
  cascade?(cascades: TracedCascade[]): Statement[];
}

import type { Declaration } from "../../domain/link.ts";
import type { Table } from "../../domain/table.ts";

export interface Catalog {
  findTable(name: string): Promise<Table | undefined>;
  /** Tables that someone who typed this name may have meant. */
  findSimilarNames(name: string): Promise<string[]>;
  /** The ids in any one of its rows. */
  readSampleRow(table: Table): Promise<Record<string, unknown>>;
  /** A sentence for each constant of the link that its column's type cannot hold. */
  findUnfitValues(link: Declaration, table: Table): Promise<string[]>;
}

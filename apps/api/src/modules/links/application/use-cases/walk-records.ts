import { UnavailableError } from "@rosterd/kernel/errors";
import { TOO_SLOW } from "../../domain/problem.ts";
import { countDifferences, type Difference, type Outcome, type Report } from "../../domain/report.ts";
import type { Change, CheckedLink, LinkedRows, Write } from "../ports/stores.port.ts";

export interface Walk {
  checked: CheckedLink;
  write: Write;
  report: Report;
  after?: string;
  deleteOrphans?: boolean;
}

const BUSY_WAIT_MS = 50;
const MAX_BUSY_WAITS = 600;

const changeFor = ({ id, state, columns }: Difference): Change =>
  state === "orphan" ? { id, action: "delete", columns: [] } : { id, action: "write", columns };

/**
 * Compares the mirror with the table in short steps, writes what differs, and counts it in the report.
 * After each step it yields the last id done, which is null at the end, and the number of records in the step.
 */
export async function* walkRecords(
  rows: Pick<LinkedRows, "compare">,
  { checked, write, report, after = "", deleteOrphans = false }: Walk,
): AsyncGenerator<{ last: string | null; count: number }> {
  let rowsPerWrite = Number.POSITIVE_INFINITY;

  async function writeAll(changes: Change[]): Promise<Outcome> {
    const total: Outcome = { inserted: [], changed: [], refused: [] };
    for (let rest = changes, busyWaits = 0; rest.length > 0; ) {
      const some = rest.slice(0, rowsPerWrite);
      const { held, changed, refused } = await write(some);
      // A table with slow triggers gets fewer rows at a time, so that no step holds its locks for long.
      const tooSlow = new Set(
        some.length > 1 ? refused.filter(({ code }) => code === TOO_SLOW).map(({ id }) => id) : [],
      );
      rowsPerWrite = tooSlow.size > 0 ? Math.ceil(some.length / 8) : rowsPerWrite + (refused.length === 0 ? 1 : 0);
      total.changed.push(...changed);
      total.refused.push(...refused.filter(({ id }) => !tooSlow.has(id)));

      const done = new Set(held.filter((id) => !tooSlow.has(id)));
      rest = rest.filter(({ id }) => !done.has(id));
      if (held.length > 0) continue;
      if (++busyWaits > MAX_BUSY_WAITS)
        throw new UnavailableError("Another transaction keeps rows of the mirror locked.");
      await new Promise((resolve) => setTimeout(resolve, BUSY_WAIT_MS));
    }
    return total;
  }

  for (let position: string | null = after; position !== null; ) {
    const { differences, count, last } = await rows.compare(checked, position);
    const toWrite = differences.filter(({ state }) => deleteOrphans || state !== "orphan");
    countDifferences(report, differences, await writeAll(toWrite.map(changeFor)));
    position = last;
    yield { last, count };
  }
}

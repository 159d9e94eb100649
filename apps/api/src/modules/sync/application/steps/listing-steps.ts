/** The steps that read Clerk's list of a kind, one page at a time. */
import { merging } from "#mirror/domain/read-events.ts";
import type { Verdict } from "#mirror/domain/versions.ts";
import type { Listing } from "../ports/directory.port.ts";
import { applyEvent, compareAndCount, countSeen, type DoPage, type StepContext } from "./step.ts";

/** If Clerk refuses to list the kind, this notes that it is switched off, and gives an empty last page. */
async function readPage({ directory, run, kind, tally, signal }: StepContext): Promise<Listing> {
  const listing = await directory.list(kind, run.progress.cursor, signal);
  if (!("refused" in listing)) return listing;
  tally.off = true;
  tally.refusal = listing.refused;
  return { snapshots: [], embedded: [], next: null };
}

function writePage(context: StepContext, { snapshots, embedded }: Listing): Promise<Verdict[]> {
  const own = snapshots.map((snapshot) => merging(context.kind, snapshot, "sync"));
  const applyAll = (events: typeof own): Promise<Verdict[]> =>
    Promise.all(events.map((event) => applyEvent(context, event)));
  return applyAll(embedded).then(() => applyAll(own));
}

/** A backfill writes each record, and counts what it changed. */
export const copy: DoPage = async (context) => {
  const listing = await readPage(context);
  const verdicts = await writePage(context, listing);
  for (const [index, { id }] of listing.snapshots.entries()) countSeen(context, id, verdicts[index] as Verdict);
  return { next: listing.next };
};

/** A check or a repair compares each record with its row, and notes that Clerk listed it. */
export const survey: DoPage = async (context) => {
  const { runs, run, kind } = context;
  const { snapshots, next } = await readPage(context);
  const listed = await runs.withoutNoted(run, kind.plural, snapshots);
  await compareAndCount(context, listed);
  return { next, notes: { kind: kind.plural, listed } };
};

/**
 * A repair lists a second time to write. Keeping what the survey read would make a copy that erasure misses.
 * It writes even with no drift: some fields change with no webhook, and a row found current is safe from a late one.
 */
export const mend: DoPage = async (context) => {
  if (context.tally.off) return undefined;
  const listing = await readPage(context);
  await writePage(context, listing);
  return { next: listing.next };
};

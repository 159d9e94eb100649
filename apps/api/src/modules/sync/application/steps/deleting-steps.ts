/** The steps that find the rows which Clerk no longer has, and delete them. */
import { ConflictError } from "@rosterd/kernel/errors";
import { isCoreKind, type LiveRecord } from "#mirror/domain/listing.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { findOrigin, type Origin } from "../../domain/row-origin.ts";
import { findReasonNotToDelete, noteDrift } from "../../domain/sync-run.ts";
import { lookUpSome, MAX_LOOK_UPS_PER_PAGE } from "./look-up-some.ts";
import { applyEvent, compareAndCount, type DoPage, type StepContext } from "./step.ts";

const ROWS_PER_PAGE = 500;
// With another instance's key, every row is unlisted. Once Clerk has confirmed this many as gone, the rest are counted
// without asking. Nothing is deleted on that guess, since `settle` asks about each row.
const MAX_CONFIRMATIONS = 1000;

/** The rows that only force may delete, since they came from another Clerk instance, or may have. */
async function findProtected(context: StepContext, rows: LiveRecord[]): Promise<Map<string, Origin>> {
  const { runs, kind, keyInstance, findInstancesOf } = context;
  const unnamed = rows.flatMap(({ id, instanceId }) => (instanceId ? [] : id));
  const ofDeliveries = unnamed.length > 0 ? await findInstancesOf(unnamed) : undefined;
  const origins = new Map<string, Origin>();
  for (const row of rows) {
    const origin = findOrigin({ ...row, instanceId: row.instanceId ?? ofDeliveries?.get(row.id) }, keyInstance);
    if (origin !== "own") origins.set(row.id, origin);
  }
  if (keyInstance.id && origins.size > 0) {
    for (const id of await runs.findListedBy(keyInstance.id, kind.plural, [...origins.keys()])) origins.delete(id);
  }
  return origins;
}

/** Goes through the mirror's rows, and asks Clerk about each row that the survey did not find in Clerk's list. */
export const findExtra: DoPage = async (context) => {
  const { runs, run, kind, records, tally, keyInstance } = context;
  if (tally.off) return undefined;
  const after = run.progress.cursor as string | null;
  // A row that arrived after the run began may be too new to have been listed.
  const held = await records.listLive({ heldAt: run.startedAt ?? run.createdAt, after, limit: ROWS_PER_PAGE });
  const notListed = await runs.withoutNoted(run, kind.plural, held);
  const protectedRows = run.force ? new Map<string, Origin>() : await findProtected(context, notListed);
  const candidates = notListed.filter(({ id }) => !protectedRows.has(id));

  const asksClerk = tally.confirmed < MAX_CONFIRMATIONS;
  const answers = asksClerk
    ? await lookUpSome(context, candidates.slice(0, MAX_CONFIRMATIONS - tally.confirmed))
    : candidates.map(({ id }) => ({ id, snapshot: undefined }));
  const gone = answers.filter(({ snapshot }) => !snapshot);
  for (const { id } of gone) noteDrift(run.progress, kind.plural, "extra", id);
  if (asksClerk) tally.confirmed += gone.length;
  const stillThere = answers.flatMap(({ snapshot }) => snapshot ?? []);
  await compareAndCount(context, stillThere);

  // The page ends before the first row that has no answer yet.
  const unanswered = candidates[answers.length];
  const done = unanswered ? held.slice(0, held.indexOf(unanswered)) : held;
  for (const { id } of done) {
    const origin = protectedRows.get(id);
    if (origin === "foreign") tally.foreign = (tally.foreign ?? 0) + 1;
    else if (origin === "unknown") tally.ofUnknownOrigin = (tally.ofUnknownOrigin ?? 0) + 1;
    else tally.held++;
  }

  // A row that the key's instance has listed is that instance's, so a later repair may delete it.
  const provedOwn = done.filter((row) => findOrigin(row, keyInstance) !== "own" && !notListed.includes(row));
  const listedBy = keyInstance.id ? { instanceId: keyInstance.id, ids: provedOwn.map(({ id }) => id) } : undefined;
  return {
    next: unanswered || held.length === ROWS_PER_PAGE ? (done.at(-1)?.id ?? after ?? "") : null,
    notes: { kind: kind.plural, unlisted: candidates.slice(0, answers.length), listedBy },
  };
};

export const guard: DoPage = async ({ run, kind, tally }) => {
  const reason = run.force ? undefined : findReasonNotToDelete(kind.plural, tally, isCoreKind(kind));
  if (reason) throw new ConflictError(reason);
  return undefined;
};

/** Asks Clerk once more about each unlisted row, and then deletes the row, or updates it if Clerk has the record. */
export const settle: DoPage = async (context) => {
  const { runs, run, kind } = context;
  const after = run.progress.cursor as string | null;
  const unlisted = await runs.listUnlisted(run, kind.plural, after, MAX_LOOK_UPS_PER_PAGE);
  const answers = await lookUpSome(context, unlisted);
  await Promise.all(
    answers.map(({ id, snapshot }) =>
      applyEvent(context, snapshot ? merging(kind, snapshot, "sync") : { action: "delete", kind, id, source: "sync" }),
    ),
  );
  const isDone = answers.length === unlisted.length && unlisted.length < MAX_LOOK_UPS_PER_PAGE;
  return { next: isDone ? null : (answers.at(-1)?.id ?? after ?? "") };
};

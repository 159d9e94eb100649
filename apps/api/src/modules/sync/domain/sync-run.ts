/** The plural name of a kind, such as "users". */
export type Kind = string;
export type Mode = "backfill" | "check" | "repair";
export type Drift = "missing" | "outdated" | "extra";

const MAX_SAMPLES = 10;

export interface Tally extends Record<Drift | "seen", number> {
  /** Live rows that the mirror held when the run began. */
  held: number;
  /** Of the extra ones, those that Clerk has confirmed as gone. */
  confirmed: number;
  /** The Clerk instance has this kind switched off. */
  off: boolean;
  /** What Clerk answered when it said so. */
  refusal?: string;
  /** Unlisted rows that another instance delivered, and which are left alone. */
  foreign?: number;
  /** Unlisted rows that may be another instance's, and which are left alone. */
  ofUnknownOrigin?: number;
  /** What the kind's `afterSync` could not fill in, as sentences. */
  gaps?: string[];
}

/** All that is needed to go on after a crash. It is stored, so a later release must be able to read it. */
export interface Progress {
  step: number;
  /** Where the step stands. Its meaning is the step's own. */
  cursor: unknown;
  /** Where the search for one record stands, when Clerk shows that record only in a long list. */
  lookUp?: { id: string; cursor: unknown };
  tallies: Record<Kind, Tally>;
  samples: Record<Drift, string[]>;
  /** How many records Clerk says that it has. */
  total: number | null;
  /** Records that the database refused. The others go in, and then the run fails. */
  refused: { count: number; first: string | null };
}

export interface SyncRun {
  id: string;
  mode: Mode;
  force: boolean;
  status: "queued" | "running" | "succeeded" | "failed";
  /** Grows each time a worker takes the run, so that one which has lost it cannot save. */
  attempt: number;
  progress: Progress;
  error: string | null;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
}

export type Action = "copy" | "survey" | "find-extra" | "guard" | "mend" | "settle" | "fill-gaps";
export interface Step {
  action: Action;
  kind: Kind;
}

// A repair writes nothing until every listing is complete and every table has passed the guard.
// A run stores its step as an index, so a new action goes last, or a run that an earlier release began would misread it.
const ACTIONS: Record<Mode, Action[]> = {
  backfill: ["copy", "fill-gaps"],
  check: ["survey", "find-extra", "fill-gaps"],
  repair: ["survey", "find-extra", "guard", "mend", "settle", "fill-gaps"],
};

/** `kinds` are in the root's order. A run keeps to those that it began with, should an upgrade add more. */
export function stepOf({ mode, progress }: SyncRun, kinds: Kind[]): Step | undefined {
  const own = kinds.filter((kind) => kind in progress.tallies);
  return ACTIONS[mode].flatMap((action) => own.map((kind) => ({ action, kind })))[progress.step];
}

export const tallyOf = ({ tallies }: Progress, kind: Kind): Tally => tallies[kind] as Tally;

export function noProgress(kinds: Kind[]): Progress {
  const tally = (): Tally => ({ seen: 0, missing: 0, outdated: 0, extra: 0, held: 0, confirmed: 0, off: false });
  return {
    step: 0,
    cursor: null,
    tallies: Object.fromEntries(kinds.map((kind) => [kind, tally()])),
    samples: { missing: [], outdated: [], extra: [] },
    total: null,
    refused: { count: 0, first: null },
  };
}

export function noteDrift(progress: Progress, kind: Kind, drift: Drift, id: string): void {
  const { samples } = progress;
  tallyOf(progress, kind)[drift]++;
  if (samples[drift].length < MAX_SAMPLES) samples[drift].push(id);
}

/** A delete erases, so a repair that would delete much must be forced. Undefined means that it may go on. */
export function findReasonNotToDelete(
  kind: Kind,
  { extra, held }: Pick<Tally, "extra" | "held">,
  isCoreKind: boolean,
): string | undefined {
  // Losing every row hints at a wrong key. Of a minor kind, such as the waitlist, the only few rows may well go.
  const losesAll = isCoreKind && extra > 0 && extra >= held;
  if (!losesAll && (extra <= 10 || extra * 10 <= held)) return undefined;
  return (
    `Stopped with nothing changed: the repair would delete ${extra} of ${held} ${kind}. ` +
    'CLERK_SECRET_KEY may be the key of another Clerk instance. If these records are really gone from Clerk, run "rosterd reconcile --repair --force"'
  );
}

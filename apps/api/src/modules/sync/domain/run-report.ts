import type { Drift, Kind, Progress, Tally } from "./sync-run.ts";

export type Counts = Record<Drift | "seen", number>;

export function countsOf({ tallies }: Progress, kinds: Kind[]): Counts {
  const sum = (count: keyof Counts): number => kinds.reduce((total, kind) => total + (tallies[kind]?.[count] ?? 0), 0);
  return { seen: sum("seen"), missing: sum("missing"), outdated: sum("outdated"), extra: sum("extra") };
}

export function countsByKind(progress: Progress, kinds: Kind[]): Record<Kind, Counts> {
  return Object.fromEntries(
    kinds.filter((kind) => kind in progress.tallies).map((kind) => [kind, countsOf(progress, [kind])]),
  );
}

function reasonsOf({ off, refusal, foreign, ofUnknownOrigin, gaps = [] }: Partial<Tally>): string[] {
  if (off)
    return [
      `${refusal ?? "Clerk refused to list them"}, so Rosterd assumes that this feature is switched off in Clerk`,
    ];
  const kept =
    "another Clerk instance than the one that CLERK_SECRET_KEY belongs to, and only a forced repair deletes them";
  return [
    ...(foreign ? [`${foreign} came from ${kept}`] : []),
    ...(ofUnknownOrigin ? [`${ofUnknownOrigin} may have come from ${kept}`] : []),
    ...gaps,
  ];
}

/** What the run left out, and why. */
export function skippedOf({ tallies }: Progress, kinds: Kind[]): { kind: Kind; reason: string }[] {
  return kinds.flatMap((kind) => reasonsOf(tallies[kind] ?? {}).map((reason) => ({ kind, reason })));
}

/** Each field holds what the newest snapshot that has it said, so partial snapshots give one result in any order. */
import { isDeepStrictEqual } from "node:util";
import { isInferred, type Snapshot, type Source, type Verdict } from "./merge.ts";
import type { Mirrored } from "./records.ts";

export interface MergeRules<Profile> {
  blank: Profile;
  /** The fields that may have changed with no webhook. They are kept up to date, and are not drift. */
  quietFields?(held: Profile, said: Partial<Profile>): (keyof Profile)[];
}

export interface Merged<Profile> {
  verdict: Verdict;
  /** What the row is to hold. With none, and the verdict "current", the snapshot only confirms the row. */
  state?: Profile & Omit<Mirrored, "id">;
  /** A reader would see a difference. */
  changed: boolean;
}

/** Before a field's version: it is blank, and the release that wrote it took a missing key for an empty one. */
const DOUBTED = "?";

const later = (a: string, b: string): string => (a > b ? a : b);

export function merge<Profile extends object>(
  known: (Mirrored & Profile) | undefined,
  snapshot: Snapshot<Profile>,
  source: Source,
  { blank, quietFields }: MergeRules<Profile>,
): Merged<Profile> {
  if (known?.deletedAt && !(source === "sync" && isInferred(known))) return { verdict: "stale", changed: false };
  const held = known?.version ? known : undefined;
  const heldVersion = later(held?.version ?? "", held?.confirmedVersion ?? "");
  const isFromOldRelease = held !== undefined && held.provenance?.version !== held.version;
  const version = later(heldVersion, snapshot.version);

  const fields = { ...blank };
  const older: Record<string, string> = {};
  const differing: (keyof Profile)[] = [];
  let versionsMoved = false;
  for (const field of Object.keys(blank) as (keyof Profile & string)[]) {
    if (held) fields[field] = held[field];
    const noted = isFromOldRelease
      ? (isDeepStrictEqual(fields[field], blank[field]) ? DOUBTED : "") + heldVersion
      : (held?.provenance?.older?.[field] ?? heldVersion);
    const isDoubted = noted.startsWith(DOUBTED);
    const at = isDoubted ? noted.slice(1) : noted;
    const said = snapshot.fields[field];

    if (said !== undefined && (snapshot.version > at || (isDoubted && source === "sync"))) {
      if (held && !isDeepStrictEqual(fields[field], said)) differing.push(field);
      fields[field] = said;
      if (later(at, snapshot.version) !== version) older[field] = later(at, snapshot.version);
      versionsMoved ||= at !== heldVersion;
    } else if (noted !== version) {
      older[field] = noted;
      versionsMoved ||= at === heldVersion && version !== heldVersion;
    }
  }

  const changed = !held || differing.length > 0;
  const quiet = held && changed ? (quietFields?.(held, snapshot.fields) ?? []) : [];
  const isNews = changed || version !== heldVersion;
  let verdict: Verdict = isNews ? "current" : "stale";
  if (!held || differing.some((field) => !quiet.includes(field)))
    verdict = known && !known.deletedAt ? "outdated" : "missing";

  // An event that changes nothing still moves the version, or an older one arriving later would win.
  if (!(changed || versionsMoved || (isNews && source === "webhook"))) return { verdict, changed };
  const provenance = { version, older, instanceId: held?.provenance?.instanceId ?? snapshot.instanceId };
  return { verdict, changed, state: { ...fields, version, deletedAt: null, provenance } };
}

/** Each field holds what the newest snapshot that has it said, so partial snapshots give one result in any order. */
import { isDeepStrictEqual } from "node:util";
import { isoTime } from "#shared/domain/iso-time.ts";
import type { Kind } from "./kind.ts";
import type { Mirrored, Snapshot, Source } from "./versions.ts";

export interface Merged<Profile> {
  /** The fields and the versions that the row now has. */
  state: Profile & Omit<Mirrored, "id">;
  changedFields: (keyof Profile)[];
  /** The snapshot is newer than every one before it. */
  isNewest: boolean;
  /** The version of at least one field has moved. */
  hasNewVersions: boolean;
}

/**
 * Release 0.1.0 took a missing key for an empty one, so a blank field in one of its rows may be wrong. The version of
 * such a field starts with this mark, and sync may then fill the field whatever the versions say.
 */
const MAY_BE_WIPED = "?";

const later = (a: string, b: string): string => (a > b ? a : b);
const withoutMark = (version: string): string => (version.startsWith(MAY_BE_WIPED) ? version.slice(1) : version);
const isSame = (a: unknown, b: unknown): boolean => a === b || (typeof a === "object" && isDeepStrictEqual(a, b));

/** The version of the last snapshot that had this field, whether it changed the row or only confirmed it. */
export function versionOfField<Profile extends object>(
  { blank }: Kind<Profile>,
  row: Profile & Mirrored,
  field: keyof Profile & string,
): string {
  const { provenance, confirmed } = row;
  const version = row.version ?? "";
  const mark = provenance?.version !== version && isSame(row[field], blank[field]) ? MAY_BE_WIPED : "";
  const ofRow = (provenance?.version === version ? provenance.older?.[field] : undefined) ?? mark + version;
  // Release 0.2.0 noted no `older` with a confirmation, which then speaks only for the row's newest fields.
  if (!confirmed || (!confirmed.older && ofRow !== version)) return ofRow;
  const ofConfirmation = confirmed.older?.[field] ?? confirmed.version;
  if (withoutMark(ofRow) === withoutMark(ofConfirmation)) return ofRow === ofConfirmation ? ofRow : withoutMark(ofRow);
  return withoutMark(ofRow) > withoutMark(ofConfirmation) ? ofRow : ofConfirmation;
}

/** When Clerk last described a field: the later of its version's two times. Undefined if no snapshot has had the field. */
export function describedAtOfField(kind: Kind, row: Mirrored, field: string): string | undefined {
  const [updatedAt, seenAt] = withoutMark(versionOfField(kind, row, field))
    .split(":", 2)
    .map(Number);
  return seenAt === undefined ? undefined : isoTime(Math.max(updatedAt ?? 0, seenAt));
}

/** `held` is the stored row, if that holds a snapshot. */
export function mergeFields<Profile extends object>(
  kind: Kind<Profile>,
  held: (Profile & Mirrored) | undefined,
  snapshot: Snapshot<Profile>,
  source: Source,
): Merged<Profile> {
  const heldVersion = later(held?.version ?? "", held?.confirmed?.version ?? "");
  const version = later(heldVersion, snapshot.version);
  const older: Record<string, string> = {};
  const provenance = { version, older, instanceId: held?.provenance?.instanceId ?? snapshot.instanceId };
  const fields: Profile = { ...(held ?? kind.blank), version, deletedAt: null, provenance, confirmed: undefined };
  const changedFields: (keyof Profile)[] = [];
  let hasNewVersions = version !== heldVersion;

  for (const field of kind.mergedFields) {
    const before = held ? versionOfField(kind, held, field) : "";
    const said = snapshot.fields[field];
    const wins = snapshot.version > withoutMark(before) || (source === "sync" && before.startsWith(MAY_BE_WIPED));
    let after = before;
    if (said !== undefined && wins) {
      if (held && !isSame(held[field], said)) changedFields.push(field);
      fields[field] = said;
      after = later(withoutMark(before), snapshot.version);
      hasNewVersions = true;
    }
    if (after !== version) older[field] = after;
  }
  return {
    state: fields as Merged<Profile>["state"],
    changedFields,
    isNewest: version !== heldVersion,
    hasNewVersions,
  };
}

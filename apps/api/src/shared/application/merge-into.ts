import type { Snapshot, Source } from "../domain/merge.ts";
import { type Merged, type MergeRules, merge } from "../domain/merge-fields.ts";
import type { Mirrored } from "../domain/records.ts";
import type { MirrorStore } from "./mirror.ts";

/** Merges a snapshot into its row and keeps the result. `ids` are the fields that no snapshot has. */
export function createMergeInto<Profile extends object, Ids extends Pick<Mirrored, "id">>(
  store: Pick<MirrorStore<Profile & Mirrored & Ids>, "save" | "confirm">,
  rules: MergeRules<Profile>,
): (ids: Ids, known: (Profile & Mirrored) | undefined, snapshot: Snapshot<Profile>, source: Source) => Merged<Profile> {
  return (ids, known, snapshot, source) => {
    const merged = merge(known, snapshot, source, rules);
    if (merged.state) store.save({ ...ids, ...merged.state });
    else if (merged.verdict === "current") store.confirm(snapshot);
    return merged;
  };
}

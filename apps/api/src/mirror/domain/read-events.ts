import { isoTime } from "#shared/domain/iso-time.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import type { Kind, MirrorEvent } from "./kind.ts";
import type { Sighting, Snapshot, Source } from "./versions.ts";

export function merging<Profile extends object>(
  kind: Kind<Profile>,
  snapshot: Snapshot<Profile>,
  source: Source,
): MirrorEvent<Profile> {
  return { action: "merge", kind, id: snapshot.id, snapshot, source };
}

/** The records inside this record's JSON, at any depth, the innermost first. */
export function readEmbedded(
  kinds: Kind[],
  outer: Kind,
  data: JsonObject,
  sighting: Sighting,
  source: Source,
): MirrorEvent[] {
  return (outer.embeds?.(data, sighting) ?? []).flatMap(([plural, inner]) => {
    const kind = kinds.find((each) => each.plural === plural);
    const snapshot = kind?.read(inner, sighting);
    if (!kind || !snapshot) return [];
    return [...readEmbedded(kinds, kind, inner as JsonObject, sighting, source), merging(kind, snapshot, source)];
  });
}

/** What a webhook asks of the mirror: first for the records that it embeds, and last for its own. */
export function readWebhook(kinds: Kind[], type: string, data: JsonObject, sighting: Sighting): MirrorEvent[] {
  const kind = kinds.find(({ clerkEvents }) => clerkEvents.merges.includes(type) || clerkEvents.deletes.includes(type));
  const snapshot = kind?.read(data, sighting);
  if (!kind || !snapshot) return [];
  const embedded = readEmbedded(kinds, kind, data, sighting, "webhook");
  if (kind.clerkEvents.deletes.includes(type)) {
    const deletedAt = sighting.timestampMs === null ? undefined : isoTime(sighting.timestampMs);
    return [...embedded, { action: "delete", kind, id: snapshot.id, snapshot, source: "webhook", deletedAt }];
  }
  return kind.isUsable?.(snapshot.fields) === false ? [] : [...embedded, merging(kind, snapshot, "webhook")];
}

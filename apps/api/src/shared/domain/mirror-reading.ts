import type { ReadSnapshot } from "./clerk-json.ts";
import type { Sighting, Snapshot } from "./merge.ts";
import type { MergeRules } from "./merge-fields.ts";
import type { JsonObject } from "./storable.ts";

/** How a mirror reads what Clerk sends. */
export interface MirrorReading<Profile extends object = object> {
  /** Its name in sync runs and in the status, such as "users". */
  kind: string;
  /** The Clerk event types whose `data` is a snapshot, and those that delete it. */
  clerkEvents: { merges: string[]; deletes: string[] };
  read: ReadSnapshot<Profile>;
  /** False for a snapshot that lacks an id which its row cannot do without. */
  isUsable?(fields: Partial<Profile>): boolean;
  /** The JSON of the other records that this one's carries, each with its kind. */
  embeds?(data: JsonObject, sighting: Sighting): [kind: string, data: unknown][];
  /** All that a unit of work must hold to merge or delete the record. */
  keysOf(id: string, fields?: Partial<Profile>): string[];
}

/** What takes a record with it when it is deleted. An address takes only the records that were made before then. */
export type Parent = "user" | "organization" | "address";

/** All that the domain says of a kind whose rows keep Clerk's ids. */
export interface RecordKind<Profile extends object, Name extends string = string>
  extends Omit<MirrorReading<Profile>, "keysOf">,
    MergeRules<Profile> {
  /** Of one record. It starts its keys and the types of its change events, and is the field that those have it in. */
  name: Name;
  /** The fields that hold its parents' ids. */
  parents?: Partial<Record<Parent, keyof Profile & string>>;
}

export function parentsOf<Profile extends object>({
  parents = {},
}: RecordKind<Profile>): [Parent, keyof Profile & string][] {
  return Object.entries(parents) as [Parent, keyof Profile & string][];
}

/** The ids that a tombstone keeps. */
export function linksOf<Profile extends object>(kind: RecordKind<Profile>): (keyof Profile & string)[] {
  return parentsOf(kind).flatMap(([parent, field]) => (parent === "address" ? [] : field));
}

export interface Embedded<Mirror> {
  mirror: Mirror;
  snapshot: Snapshot<object>;
}

/** The records inside this one's JSON, at any depth, the innermost first. */
export function readEmbedded<Mirror extends MirrorReading>(
  mirrors: Mirror[],
  outer: MirrorReading,
  data: JsonObject,
  sighting: Sighting,
): Embedded<Mirror>[] {
  return (outer.embeds?.(data, sighting) ?? []).flatMap(([kind, inner]) => {
    const mirror = mirrors.find((each) => each.kind === kind);
    const snapshot = mirror?.read(inner, sighting);
    return mirror && snapshot
      ? [...readEmbedded(mirrors, mirror, inner as JsonObject, sighting), { mirror, snapshot }]
      : [];
  });
}

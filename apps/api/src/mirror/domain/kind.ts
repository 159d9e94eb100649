import type { ChangeType } from "#shared/domain/events.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import type { Context, LoadedRows, Outcome } from "./decision.ts";
import type { ClerkListing } from "./listing.ts";
import type { ReadSnapshot } from "./read-snapshot.ts";
import type { Sighting, Snapshot, Source } from "./versions.ts";

/** What a field of each type holds until a snapshot fills it, and again in a tombstone. */
const BLANKS = { text: null, time: null, integer: null, flag: false, texts: [], object: {}, list: [] };

export type FieldType = keyof typeof BLANKS;

export const TIME_FIELDS = { createdAt: "time", updatedAt: "time" } as const;
export const METADATA_AND_TIME_FIELDS = {
  publicMetadata: "object",
  privateMetadata: "object",
  ...TIME_FIELDS,
} as const;

/** One kind of Clerk's records, such as users. Webhooks, sync, the feed and the tables all work from this declaration. */
export interface KindDeclaration<Profile extends object> {
  /** Such as "subscriptionItem". It starts the kind's keys and the types of its change events. */
  name: string;
  /** Such as "subscriptionItems". It names the kind in sync runs and in the status and, in snake_case, its table. */
  plural: string;
  /** Each is stored in the column of the same name in snake_case. */
  fields: Record<keyof Profile, FieldType>;
  /** The types of Clerk's events whose `data` is a snapshot, and the types that delete the record. */
  clerkEvents: { merges: string[]; deletes: string[] };
  read: ReadSnapshot<Profile>;

  /** False for a snapshot that lacks an id which its row cannot do without. */
  isUsable?(fields: Partial<Profile>): boolean;
  /** The JSON of the other records that this one carries, each with the plural of its kind. */
  embeds?(data: JsonObject, sighting: Sighting): [plural: string, data: unknown][];
  /** By the name of a kind, or "address": the field with the id of a parent whose delete ends this record too. */
  parents?: Record<string, keyof Profile & string>;
  /** The fields that a tombstone keeps, beside the ids of its parents. */
  idFields?: (keyof Profile & string)[];
  /** Where Clerk's API lists it. Sync leaves a kind alone that has no listing. */
  listing?: ClerkListing;
  /** The fields that can change in Clerk with no webhook. Sync updates them, and does not report that as drift. */
  fieldsThatAreNotDrift?(held: Profile, said: Partial<Profile>, now: string): (keyof Profile)[];

  /** For rows that get an `id` of Rosterd's own, and keep Clerk's id in another field. */
  ownId?: { prefix: string; clerkIdField: string };
  /** The word for a new record in its change event, in place of "created". */
  createdAction?: string;
  /** A delete may end so many other records that it takes longer than a request can wait. */
  hasLongDeletes?: boolean;

  /** The kind's own rule, in place of `decideRecord`. Most call that, and add to its outcome. */
  decide?(event: MirrorEvent<Profile>, rows: LoadedRows, context: Context): Outcome;
  /** The keys of other rows that its own rule reads. */
  moreKeys?(event: MirrorEvent<Profile>): string[];
  /** The fields that only its own rule sets. Readers are not shown them. */
  internalFields?: (keyof Profile & string)[];
  /** Its own rule may revive a tombstone, so a tombstone keeps its version. */
  canComeBack?: boolean;
}

// biome-ignore lint/suspicious/noExplicitAny: the engine holds kinds of every profile in one list, and never looks inside
export interface Kind<Profile extends object = any> extends KindDeclaration<Profile> {
  blank: Profile;
  mergedFields: (keyof Profile & string)[];
  keptInTombstone: (keyof Profile & string)[];
  changeTypes: Record<"created" | "updated" | "deleted", ChangeType>;
}

/** What a webhook, a sync, an import or a sign-in asks of one record. `id` is Clerk's. */
// biome-ignore lint/suspicious/noExplicitAny: as for Kind
export type MirrorEvent<Profile extends object = any> = { kind: Kind<Profile>; id: string; source: Source } & (
  | { action: "merge"; snapshot: Snapshot<Profile> }
  /** Without `deletedAt`, the record is deleted as of now. */
  | { action: "delete"; snapshot?: Snapshot<Profile>; deletedAt?: string }
);

/** Adds what follows from the declaration. */
export function defineKind<Profile extends object>(declared: KindDeclaration<Profile>): Kind<Profile> {
  const { name, createdAction = "created", internalFields = [], parents = {}, idFields = [] } = declared;
  const fields = Object.entries(declared.fields) as [keyof Profile & string, FieldType][];
  const { address: _erased, ...parentIds } = parents;
  const typeOf = (action: string): ChangeType => `${name}.${action}` as ChangeType;
  return {
    ...declared,
    blank: Object.fromEntries(fields.map(([field, type]) => [field, BLANKS[type]])) as Profile,
    mergedFields: fields.flatMap(([field]) => (internalFields.includes(field) ? [] : field)),
    keptInTombstone: [...Object.values(parentIds), ...idFields],
    changeTypes: { created: typeOf(createdAction), updated: typeOf("updated"), deleted: typeOf("deleted") },
  };
}

export const changeTypesOf = (kinds: Kind[]): ChangeType[] => kinds.flatMap((kind) => Object.values(kind.changeTypes));

/** The name of the kind that raises changes of this type. A subscriber finds the record in the field of that name. */
export const kindNameOf = (changeType: string): string => changeType.slice(0, changeType.indexOf("."));

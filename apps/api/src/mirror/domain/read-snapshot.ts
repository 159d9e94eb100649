/** What a kind's `read` is made of. */
import { idOf, msOf, objectOf, objectsOf, textOf, timeOf } from "#shared/domain/clerk-json.ts";
import type { ClerkTimes, Metadata } from "#shared/domain/records.ts";
import { type JsonObject, storableJson } from "#shared/domain/storable.ts";
import { type Sighting, type Snapshot, versionOf } from "./versions.ts";

const MAX_METADATA_LEVELS = 100;

export type ReadSnapshot<Profile> = (data: unknown, sighting: Sighting) => Snapshot<Profile> | undefined;

export type Said<Profile> = { [Field in keyof Profile]: Profile[Field] | undefined };

/** Absent is not empty: a key that is missing gives undefined, where null gives the field's blank value. */
const ifThere =
  <T>(read: (value: unknown) => T) =>
  (value: unknown): T | undefined =>
    value === undefined ? undefined : read(value);
export const text = ifThere(textOf);
export const time = ifThere(timeOf);
export const flag = ifThere((value) => value === true);
export const whole = ifThere((value) => (Number.isSafeInteger(value) ? (value as number) : null));
export const list = <T>(value: unknown, read: (entries: JsonObject[]) => T[]): T[] | undefined =>
  value === undefined ? undefined : read(objectsOf(value));
/** The id of a parent. A record never changes hands, so not even a null unlinks it. */
export const link = (value: unknown): string | undefined => idOf(value) ?? undefined;
export const timesOf = (data: JsonObject): Said<ClerkTimes> => ({
  createdAt: time(data.created_at),
  updatedAt: time(data.updated_at),
});
export const eitherOf = (value: unknown, olderName: unknown): unknown =>
  value ?? olderName ?? (value === null ? null : olderName);

export type Versioning = (data: JsonObject, sighting: Sighting) => string;

const byUpdate: Versioning = (data, sighting) => versionOf(msOf(data.updated_at), sighting);

/** For a kind that may come with no `updated_at`. It is then as new as the moment at which Clerk described it. */
export const byUpdateOrSighting: Versioning = (data, sighting) =>
  versionOf(msOf(data.updated_at) ?? sighting.timestampMs, sighting);

/** For a kind whose end is final: a snapshot of that beats every other, whatever their times. */
export const endsFirst =
  (isOver: (data: JsonObject, sighting: Sighting) => boolean): Versioning =>
  (data, sighting) =>
    `${isOver(data, sighting) ? 1 : 0}:${byUpdate(data, sighting)}`;

export function reader<Profile>(
  read: (data: JsonObject, metadata: (value: unknown) => Metadata | undefined, sighting: Sighting) => Said<Profile>,
  versioning: Versioning = byUpdate,
  identify: (data: JsonObject) => string | null = (data) => idOf(data.id),
): ReadSnapshot<Profile> {
  return (value, sighting) => {
    const data = objectOf(value);
    const id = identify(data);
    if (!id) return undefined;
    let metadataCut = false;
    const onCut = (): void => {
      metadataCut = true;
    };
    const metadata = ifThere((json) => storableJson(objectOf(json), MAX_METADATA_LEVELS, onCut) as Metadata);
    const fields = read(data, metadata, sighting);
    return {
      id,
      version: versioning(data, sighting),
      fields,
      metadataCut,
      instanceId: sighting.instanceId,
    };
  };
}

/** Reads values out of Clerk's JSON. Any field may be null, absent or of another type. */

import { isoTime } from "./iso-time.ts";
import { isObject, type JsonObject, storableText } from "./storable.ts";

const MAX_ID_LENGTH = 255;
const LAST_MS_OF_9999 = 253_402_300_799_999;

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const objectsOf = (value: unknown): JsonObject[] => (Array.isArray(value) ? value.filter(isObject) : []);
export const textOf = (value: unknown): string | null => (typeof value === "string" ? storableText(value) : null);
export const textsOf = (values: unknown): string[] =>
  Array.isArray(values) ? values.filter((value) => typeof value === "string").map(storableText) : [];

export function idOf(value: unknown): string | null {
  return typeof value === "string" && value.trim() && value.length <= MAX_ID_LENGTH ? storableText(value) : null;
}

export function msOf(value: unknown): number | null {
  return typeof value === "number" && value >= 0 && value <= LAST_MS_OF_9999 ? Math.trunc(value) : null;
}

export function timeOf(value: unknown): string | null {
  const ms = msOf(value);
  return ms === null ? null : isoTime(ms);
}

/** The envelope's timestamp comes in seconds or milliseconds. 1e11 is the year 5138 in one and 1973 in the other. */
export function timestampOf(value: unknown): number | null {
  return msOf(typeof value === "number" && value < 1e11 ? value * 1000 : value);
}

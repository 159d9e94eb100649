export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** PostgreSQL refuses U+0000 and lone surrogates, and nothing that a user types may stop their row from syncing. */
export function storableText(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}

/** A copy that reads back from `jsonb` unchanged. Containers more than `levels` deep become null. */
export function storableJson(value: unknown, levels: number, onCut?: () => void): unknown {
  if (typeof value === "string") return storableText(value);
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
  if (typeof value !== "object" || value === null) return value;
  if (levels === 0) return onCut?.() ?? null;
  const copy = (item: unknown): unknown => storableJson(item, levels - 1, onCut);
  if (Array.isArray(value)) return value.map(copy);
  // fromEntries defines properties, so a "__proto__" key stays data.
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [storableText(key), copy(item)]));
}

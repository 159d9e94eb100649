const NOT_PERSONAL = /^(id|type|source|object|status|version)$|Id$|_id$|At$/;

function textsIn(value: unknown, key = ""): string[] {
  if (typeof value === "string")
    return value.length > 2 && (key === "externalId" || !NOT_PERSONAL.test(key)) ? [value] : [];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([innerKey, inner]) => textsIn(inner, innerKey));
}

/** A handler's error is logged, and stored with its job, where erasure would miss it. So it may not quote the event. */
export function withoutEventData(thrown: unknown, event: object): Error {
  const texts = textsIn(event).sort((a, b) => b.length - a.length);
  const censor = (text: string): string =>
    texts.reduce((result, found) => result.replaceAll(found, "[redacted]"), text);
  const error = thrown instanceof Error ? thrown : new Error(String(Object(thrown).message ?? thrown));

  let link: unknown = error;
  for (let depth = 0; link instanceof Error && depth < 10; depth++, link = link.cause) {
    const { message, stack } = link;
    Reflect.set(
      link,
      "stack",
      stack?.replace(message, () => censor(message)),
    );
    Reflect.set(link, "message", censor(message));
  }
  return error;
}

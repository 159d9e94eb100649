const CENSOR = "[redacted]";

const SENSITIVE_KEY =
  /authorization|cookie|signature|passw|token|secret|credential|keys?$|e-?mail|phone|body$|payload$/i;

const SENSITIVE_TEXT: [RegExp, string][] = [
  [/(:\/\/)[^\s/]{1,512}@/g, `$1${CENSOR}@`],
  [/\b(bearer\s+)[\w.~+/=-]{8,}/gi, `$1${CENSOR}`],
  [/((?:password|token|secret|key|signature)=)[^\s&]+/gi, `$1${CENSOR}`],
  [/(?:whsec_|sk_(?:test|live)_)[\w+/=%-]{8,}|\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, CENSOR],
  [/[\p{L}\p{N}._%+'-]{1,64}(?:@|%40)[\p{L}\p{N}.-]{1,255}\.\p{L}{2,}/gu, CENSOR],
  [/(?:\+|%2B)\d[\d ().-]{6,20}\d/gi, CENSOR],
];

// Matches whatever either list above can match. Most lines do not, and are written without being parsed again.
const SUSPECT =
  /authorization|cookie|signature|passw|token|secret|credential|key|mail|phone|body|payload|routine|bearer|whsec_|sk_|eyJ|@|%40|%2B|\+\d/i;

const secrets = new Set<string>();
let extraPaths: string[][] = [];

/** From now on this exact value is scrubbed from logs and spans, under whatever key it appears. */
export function registerSecret(value: string): void {
  if (value.length < 8) return;
  secrets.add(value).add(JSON.stringify(value).slice(1, -1)).add(encodeURIComponent(value));
}

/** Paths are dotted or bracketed, and `*` stands for any one key or index. */
export function setRedactedPaths(paths: string[], { keepOthers = false } = {}): void {
  extraPaths = [...(keepOthers ? extraPaths : []), ...paths.map((path) => path.match(/[^.[\]"']+/g) ?? [])];
}

function isSuspect(text: string): boolean {
  for (const secret of secrets) if (text.includes(secret)) return true;
  return SUSPECT.test(text);
}

/** Removes known secrets, and what looks like a credential, an email address or a phone number. */
export function scrubText(text: string): string {
  if (!isSuspect(text)) return text;
  let result = text;
  for (const secret of secrets) result = result.replaceAll(secret, CENSOR);
  for (const [pattern, replacement] of SENSITIVE_TEXT) result = result.replace(pattern, replacement);
  return result;
}

function redact(value: unknown, path: string[]): unknown {
  if (extraPaths.some((extra) => extra.length === path.length && extra.every((k, i) => k === "*" || k === path[i]))) {
    return CENSOR;
  }
  if (typeof value === "string") return scrubText(value);
  if (typeof value !== "object" || value === null) return value;
  if (path.length > 32) return CENSOR;
  if (Array.isArray(value)) return value.map((item, index) => redact(item, [...path, String(index)]));
  // A PostgreSQL error, logged under some key other than `err`, quotes the row in these fields.
  const quotesRow = (key: string): boolean => "routine" in value && /^(detail|where|internalQuery)$/.test(key);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      scrubText(key),
      SENSITIVE_KEY.test(key) || quotesRow(key) ? CENSOR : redact(item, [...path, key]),
    ]),
  );
}

/** Works on the finished line, so it also covers child bindings, `%s` arguments and `toJSON` results. */
export function redactLine(line: string): string {
  const named = extraPaths.some((path) => path.every((key) => key === "*" || /^\d+$/.test(key) || line.includes(key)));
  return named || isSuspect(line) ? `${JSON.stringify(redact(JSON.parse(line), []))}\n` : line;
}

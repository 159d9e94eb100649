import { StartupError } from "../errors.ts";
import { registerSecret } from "../logging/redact.ts";

/** Throws an Error whose message completes the sentence "NAME ...", and never quotes the value. */
export type Parser<T> = (text: string) => T;

export interface Setting<T> {
  parse: Parser<T>;
  /** The text to parse when the variable is unset or empty. */
  default?: string;
  /** What the docs show in place of a default that is worked out at run time. */
  unset?: string;
  description?: string;
  /** With no default, it must be set. */
  required?: boolean;
  /** Scrubbed from every log line, wherever it turns up. */
  secret?: boolean;
}

export type SettingsSchema = Record<string, Setting<unknown>>;

export type SettingsOf<S extends SettingsSchema> = {
  [Name in keyof S]:
    | ReturnType<S[Name]["parse"]>
    | (S[Name] extends { default: string } | { required: true } ? never : undefined);
};

export class SettingsError extends StartupError {
  readonly problems: string[];

  /** `advice` is whole sentences. */
  constructor(problems: string[], advice: string[] = []) {
    super([`Invalid settings: ${problems.join("; ")}.`, ...advice].join(" "));
    this.problems = problems;
  }
}

/** Reads all settings and reports every problem in one message. `check` adds those that span several variables. */
export function readSettings<S extends SettingsSchema>(
  schema: S,
  source: Record<string, string | undefined>,
  check: (settings: Partial<SettingsOf<S>>) => Partial<Record<keyof S, string>> = () => ({}),
): SettingsOf<S> {
  const settings: Record<string, unknown> = {};
  const problems: Record<string, string> = {};
  for (const [name, setting] of Object.entries(schema)) {
    const text = unquote(source[name] ?? "") || setting.default;
    if (text === undefined && setting.required) problems[name] = "is required";
    if (text === undefined) continue;
    if (setting.secret) for (const part of text.split(",")) registerSecret(unquote(part));
    try {
      settings[name] = setting.parse(text);
    } catch (error) {
      problems[name] = (error as Error).message;
    }
  }
  const all = Object.entries({ ...check(settings as Partial<SettingsOf<S>>), ...problems });
  if (all.length > 0) throw new SettingsError(all.map((entry) => entry.join(" ")));
  return settings as SettingsOf<S>;
}

// `docker run --env-file` passes quotes through.
function unquote(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/s, "$2")
    .trim();
}

function invalid(message: string): never {
  throw new Error(message);
}

export const parse = {
  text: (text: string): string => text,

  matching:
    (pattern: RegExp, message: string): Parser<string> =>
    (text) =>
      pattern.test(text) ? text : invalid(message),

  integer:
    (min: number, max: number): Parser<number> =>
    (text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
        ? Number(text)
        : invalid(`must be a whole number from ${min} to ${max}`),

  fraction: (text: string): number =>
    Number(text) >= 0 && Number(text) <= 1 ? Number(text) : invalid("must be a number from 0 to 1"),

  flag(text: string): boolean {
    if (/^(true|1|yes|on)$/i.test(text)) return true;
    return /^(false|0|no|off)$/i.test(text) ? false : invalid("must be true or false");
  },

  oneOf:
    <const T extends string>(...choices: T[]): Parser<T> =>
    (text) =>
      choices.find((choice) => choice === text.toLowerCase()) ?? invalid(`must be one of ${choices.join(", ")}`),

  list:
    <T>(item: Parser<T>): Parser<T[]> =>
    (text) => {
      const items = text.split(",").map(unquote).filter(Boolean);
      return items.length > 0 ? items.map(item) : invalid("must list at least one value");
    },

  httpUrl: (text: string): string =>
    /^https?:\/\//i.test(text) && URL.canParse(text) ? text.replace(/\/+$/, "") : invalid("must be an http(s) URL"),

  origin: (text: string): string =>
    /^[a-z][\w+.-]*:\/\/([\w-]*\*[\w-]*\.)?[^/\s*]+\/?$/i.test(text)
      ? text.replace(/\/$/, "")
      : invalid("must list origins such as https://app.example.com, with at most one * in the first label"),
};

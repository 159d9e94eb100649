import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { StartupError } from "../errors.ts";

/** Copies `.env` into `process.env`, where the OpenTelemetry and AWS SDKs look too. The real environment wins. */
export function loadDotenv(path = ".env"): void {
  for (const [name, value] of Object.entries(readDotenv(path))) process.env[name] ||= value;
}

export function readDotenv(path: string): Record<string, string | undefined> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return {};
    throw new StartupError(`Cannot read ${path} (${code}).`);
  }
  const text = new TextDecoder(detectUtf16(bytes) ?? "utf-8").decode(bytes).replace(/\r\n?/g, "\n");
  // Node 20's parser trips over blank and indented lines. Any would take a "#" in a URL's password for a comment.
  const tidy = text.replace(/^\s+/gm, "").replace(/^([^#=\n]+=) *(\w+:\/\/[^\s#`]*#[^\s`]*@[^\s`]*)/gm, "$1`$2`");
  return Object.fromEntries(Object.entries(parseEnv(tidy)).map(([name, value]) => [name.trim(), value]));
}

/** By the byte-order mark, else by the zero byte beside the first character, which is ASCII in the files we read. */
export function detectUtf16([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

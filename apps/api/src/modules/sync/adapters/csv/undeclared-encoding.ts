import { isUtf8 } from "node:buffer";
import { BadRequestError } from "@rosterd/kernel";
import { isWesternText } from "./western-text.ts";

/** A line that is not passed on, since it would be stored garbled. */
export interface Unreadable {
  problem: string;
}

export const HOW_TO_NAME_IT =
  'save it as UTF-8, or name its encoding with --encoding or in the media type, as in "text/csv; charset=windows-1251"';

const SAMPLE_LINES = 1000;
const SAMPLE_BYTES = 16 * 1024 ** 2;
const windows1252 = new TextDecoder("windows-1252");

// ISO-2022, as for Japanese mail, has only ASCII's bytes, with escapes between.
const isAscii = (bytes: string): boolean => !/[\x80-\xff]/.test(bytes) && !bytes.includes("\x1b");
export const isUtf8Text = (bytes: string): boolean => isUtf8(Buffer.from(bytes, "latin1")) && !bytes.includes("\x1b$");
const isPartlyUtf8 = (bytes: string): boolean => bytes.match(/[\x80-\xff]{2,}/g)?.some(isUtf8Text) ?? false;
// Without `stream`, some Node releases decode Windows-1252 as Latin-1.
const as1252 = (bytes: string): string => windows1252.decode(Buffer.from(bytes, "latin1"), { stream: true });

// Accented Windows-1252 text is practically never valid UTF-8, so each line can tell which of the two it is.
function decodeLine(bytes: string, mayBe1252: boolean, onGuess: () => void): string | Unreadable {
  if (isUtf8Text(bytes))
    return Buffer.from(bytes, "latin1")
      .toString()
      .replace(/^\uFEFF/, "");
  if (isPartlyUtf8(bytes))
    return { problem: `The row mixes UTF-8 with another encoding: take the file and ${HOW_TO_NAME_IT}` };
  const text = as1252(bytes);
  if (!(mayBe1252 && isWesternText(text)))
    return { problem: `The row's encoding is not known: take the file and ${HOW_TO_NAME_IT}` };
  onGuess();
  return text;
}

/** A few Chinese or Korean names are valid UTF-8 by chance, and then read as a letter or two of assorted scripts. */
function isJumble(bytes: string): boolean {
  const text = Buffer.from(bytes, "latin1").toString();
  const signs = text.replace(/\p{ASCII}/gu, "");
  const ofOneScript = /^(\p{sc=Cyrillic}+|\p{sc=Greek}+|\p{sc=Armenian}+|\p{sc=Hebrew}+|\p{sc=Arabic}+|[À-ÿ]+)$/u;
  return (
    /^[\x80-\u07ff]{2,4}$/.test(signs) && !ofOneScript.test(signs) && !/[a-zA-Z]\P{ASCII}|\P{ASCII}[a-zA-Z]/u.test(text)
  );
}

/** Whether the lines that are not UTF-8 are Windows-1252. If most are neither, no line of the file can be trusted. */
function judge(sample: string[]): boolean {
  const others = sample.filter((bytes) => !isUtf8Text(bytes));
  const strange = others.filter((bytes) => !isWesternText(as1252(bytes)));
  // A large Western file has a name with a symbol here and there.
  if (strange.length * 50 <= others.length && (others.length > 0 || !sample.every(isJumble))) return true;
  const isDamagedUtf8 = (bytes: string): boolean => isPartlyUtf8(bytes) && /[\xe0-\xf4][\x80-\xbf]{2}|\xc3/.test(bytes);
  if (others.length > 0 && (others.length * 2 < sample.length || strange.every(isDamagedUtf8))) return false;
  throw new BadRequestError(`The file's encoding does not look like UTF-8 or Windows-1252: ${HOW_TO_NAME_IT}`);
}

/**
 * One line alone may pass for an encoding by chance. So from the first that is not ASCII, lines are held back until
 * there are enough for `choose` to judge the file by, and to give the decoder.
 */
export async function* afterSample<T>(
  lines: AsyncIterable<string>,
  choose: (sample: string[]) => (bytes: string) => T,
): AsyncGenerator<string | T> {
  const held: string[] = [];
  const sample: string[] = [];
  let heldBytes = 0;
  let decode: ((bytes: string) => T) | undefined;

  for await (const bytes of lines) {
    if (held.length === 0 && isAscii(bytes)) yield bytes;
    else if (decode) yield decode(bytes);
    else {
      held.push(bytes);
      if (!isAscii(bytes)) sample.push(bytes);
      heldBytes += bytes.length + 32;
      if (sample.length >= SAMPLE_LINES || heldBytes > SAMPLE_BYTES) decode = choose(sample);
      if (decode) yield* held.splice(0).map(decode);
    }
  }
  if (held.length > 0) yield* held.map(choose(sample));
}

/** Decodes lines of bytes as UTF-8 or Windows-1252. */
export function decodeUndeclared(
  lines: AsyncIterable<string>,
  onGuess: () => void,
): AsyncGenerator<string | Unreadable> {
  return afterSample(lines, (sample) => {
    const mayBe1252 = judge(sample);
    return (bytes) => decodeLine(bytes, mayBe1252, onGuess);
  });
}

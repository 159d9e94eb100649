import { IMPORT_TOO_LARGE, MAX_IMPORT_BYTES } from "@rosterd/contracts/constants";
import { BadRequestError, detectUtf16, TooLargeError, UnsupportedMediaTypeError } from "@rosterd/kernel";
import { afterSample, decodeUndeclared, HOW_TO_NAME_IT, isUtf8Text, type Unreadable } from "./undeclared-encoding.ts";

const MAX_LINE_BYTES = 1024 ** 2;

export const fileTooLarge = (): TooLargeError => new TooLargeError(`The file ${IMPORT_TOO_LARGE}`);

export interface Encoding {
  /** As the caller gave it. A byte-order mark overrules it. */
  charset?: string;
  /** Called when a line is read as Windows-1252 without anyone's having said so. */
  onGuess?(): void;
}

// Windows' own names for code pages, which the WHATWG's list of labels lacks.
const WINDOWS_NAMES: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };

function knownEncoding(charset: string): string {
  try {
    return new TextDecoder(WINDOWS_NAMES[charset.toLowerCase()] ?? charset).encoding;
  } catch {
    throw new UnsupportedMediaTypeError(`The charset is not a known encoding: take the file and ${HOW_TO_NAME_IT}`);
  }
}

async function* bounded(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_IMPORT_BYTES) throw fileTooLarge();
    if (head.length >= 4) yield chunk;
    else {
      // The first that is passed on is long enough to show what kind of file it is.
      head = Buffer.concat([head, chunk]);
      if (head.length >= 4) yield head;
    }
  }
  if (head.length < 4) yield head;
}

async function* split(
  head: Buffer,
  chunks: AsyncIterable<Buffer>,
  decode: (chunk: Buffer) => string,
): AsyncGenerator<string> {
  let rest = "";
  function* linesOf(chunk: Buffer): Generator<string> {
    // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
    const lines = (rest + decode(chunk)).split(/\r*\n|\r(?!\r*$)/);
    rest = lines.pop() ?? "";
    yield* lines;
    if (rest.length > MAX_LINE_BYTES)
      throw new BadRequestError("The file has a line of over 1 MiB, so it is not a user export");
  }
  yield* linesOf(head);
  for await (const chunk of chunks) yield* linesOf(chunk);
  yield rest.replace(/\r+$/, "");
}

/** The lines of a file, with any kind of line ending. */
export async function* readLines(
  file: AsyncIterable<Buffer>,
  { charset, onGuess = () => {} }: Encoding = {},
): AsyncGenerator<string | Unreadable> {
  const declared = charset === undefined ? undefined : knownEncoding(charset);
  const chunks = bounded(file);
  try {
    const head: Buffer = (await chunks.next()).value;
    const start = head.toString("hex", 0, 4);
    if (/^(504b0304|d0cf11e0)/.test(start))
      throw new BadRequestError("The file is a workbook or an archive: save it as CSV");
    if (/^(fffe0000|0000feff)/.test(start))
      throw new BadRequestError("The file's encoding is UTF-32: save it as UTF-8");

    const utf16 = detectUtf16(head);
    if (utf16) {
      const decoder = new TextDecoder(utf16);
      return yield* split(head, chunks, (chunk) => decoder.decode(chunk, { stream: true }));
    }
    const lines = split(head, chunks, (chunk) => chunk.toString("latin1"));
    if (!declared) return yield* decodeUndeclared(lines, onGuess);

    const encoding = start.startsWith("efbbbf") ? "utf-8" : declared;
    yield* afterSample<string | Unreadable>(lines, (sample) => {
      if (encoding !== "utf-8" && sample.length > 1 && sample.every(isUtf8Text)) {
        throw new BadRequestError(`The file is UTF-8, and not ${encoding}: leave out its encoding`);
      }
      return (line) => decodeDeclared(Buffer.from(line, "latin1"), encoding);
    });
  } finally {
    await chunks.return(undefined);
  }
}

function decodeDeclared(bytes: Buffer, encoding: string): string | Unreadable {
  try {
    // In two steps, since without `stream` some Node releases decode Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return { problem: `The row is not in the encoding ${encoding}: take the file and ${HOW_TO_NAME_IT}` };
  }
}

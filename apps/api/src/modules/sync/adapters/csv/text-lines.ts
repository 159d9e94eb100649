import { isUtf8 } from "node:buffer";
import { IMPORT_TOO_LARGE, MAX_IMPORT_BYTES } from "@rosterd/contracts/constants";
import { BadRequestError, detectUtf16, TooLargeError } from "@rosterd/kernel";

const MAX_LINE_BYTES = 1024 ** 2;

export const fileTooLarge = (): TooLargeError => new TooLargeError(`The file ${IMPORT_TOO_LARGE}`);

/** Ends a line that is partly UTF-8 and partly not. It is a lone surrogate, which no decoder puts out. */
export const MIXED_ENCODINGS = "\uDC80";

const windows1252 = new TextDecoder("windows-1252");

// Accented Windows-1252 text is practically never valid UTF-8, so each line can tell which it is.
// Without `stream`, some Node releases decode Windows-1252 as Latin-1.
function decodeLine(byteString: string): string {
  const bytes = Buffer.from(byteString, "latin1");
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, "");
  const isPartlyUtf8 = byteString.match(/[\x80-\xff]{2,}/g)?.some((run) => isUtf8(Buffer.from(run, "latin1")));
  return windows1252.decode(bytes, { stream: true }) + (isPartlyUtf8 ? MIXED_ENCODINGS : "");
}

/** The lines of a file in UTF-8, UTF-16 or Windows-1252, with any kind of line ending. */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let size = 0;
  let head = Buffer.alloc(0);
  let utf16: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  const decode = (line: string): string => (utf16 ? line : decodeLine(line));

  for await (let chunk of chunks) {
    size += chunk.length;
    if (size > MAX_IMPORT_BYTES) throw fileTooLarge();
    if (head.length < 4) {
      chunk = head = Buffer.concat([head, chunk]);
      if (head.length < 4) continue;
      if (/^(504b0304|d0cf11e0)/.test(head.toString("hex", 0, 4))) {
        throw new BadRequestError("The file is a workbook or an archive: save it as CSV");
      }
      const encoding = detectUtf16(head);
      utf16 = encoding && new TextDecoder(encoding);
    }
    // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
    const lines = (rest + (utf16?.decode(chunk, { stream: true }) ?? chunk.toString("latin1"))).split(
      /\r*\n|\r(?!\r*$)/,
    );
    rest = lines.pop() ?? "";
    yield* lines.map(decode);
    if (rest.length > MAX_LINE_BYTES)
      throw new BadRequestError("The file has a line of over 1 MiB, so it is not a user export");
  }
  yield decode(head.length < 4 ? head.toString("latin1") : rest).replace(/\r+$/, "");
}

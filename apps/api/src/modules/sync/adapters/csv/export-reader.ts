import { BadRequestError } from "@rosterd/kernel";
import { type CsvError, parse } from "csv-parse/sync";
import { storableText } from "#shared/domain/storable.ts";
import type { ExportLine } from "../../application/use-cases/import-users.ts";
import { EXPORT_COLUMNS, type ExportRow } from "../../domain/export-row.ts";
import { type Encoding, readLines } from "./text-lines.ts";

const MAX_LINES_ABOVE_HEADER = 50;
const MAX_LINES_IN_A_ROW = 50;

interface Header {
  delimiter: string;
  names: string[];
}

// One row at a time: given the whole file, a parser lets one unclosed quote swallow the rows below it.
function cellsOf(text: string, delimiter: string): string[] | "unclosed" | "malformed" {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  for (const leniency of [{ trim: true }, { relax_quotes: true }]) {
    try {
      const [cells = []] = parse(text, { delimiter, record_delimiter: "\r", ...leniency });
      return cells.map((cell) => cell.trim());
    } catch (error) {
      if ((error as CsvError).code === "CSV_QUOTE_NOT_CLOSED") return "unclosed";
    }
  }
  return "malformed";
}

function headerOf(text: string): Header | undefined {
  for (const delimiter of [",", ";", "\t", "|"]) {
    const cells = cellsOf(text, delimiter);
    const names = typeof cells === "string" ? [] : cells.map((cell) => cell.toLowerCase().replace(/[\s-]+/g, "_"));
    if (!names.includes("id")) continue;
    const twice = EXPORT_COLUMNS.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
    if (twice) throw new BadRequestError(`The file has two ${twice} columns: remove one`);
    return { delimiter, names };
  }
  return undefined;
}

function startsARow(text: string, { delimiter, names }: Header): boolean {
  const cells = cellsOf(text, delimiter);
  return /^\s*"?user_/.test((typeof cells === "string" ? text.split(delimiter) : cells)[names.indexOf("id")] ?? "");
}

function rowOf(cells: string[], { names }: Header): { row: ExportRow } | { message: string } {
  // A spreadsheet may add or drop empty cells at the end. Any other difference means that the cells have shifted.
  const lastRead = Math.max(...EXPORT_COLUMNS.map((name) => names.indexOf(name)));
  if (cells.length <= lastRead || cells.slice(names.length).some(Boolean)) {
    return { message: `The row has ${cells.length} cells, and the header has ${names.length}` };
  }
  return {
    row: Object.fromEntries(EXPORT_COLUMNS.map((name) => [name, storableText(cells[names.indexOf(name)] ?? "")])),
  };
}

/** The rows of Clerk's user export, also after a spreadsheet has saved it. */
export async function* readExport(chunks: AsyncIterable<Buffer>, encoding?: Encoding): AsyncGenerator<ExportLine> {
  const unclosed = ({ line, text }: { line: number; text: string }): ExportLine => {
    const lost = text.trimEnd().split("\n").length - 1;
    return {
      line,
      message: `A quote is opened and never closed${lost > 0 ? `, which spoils up to line ${line + lost}` : ""}`,
    };
  };
  let header: Header | undefined;
  let open: { line: number; text: string } | undefined;
  let number = 0;

  for await (const text of readLines(chunks, encoding)) {
    number++;
    if (typeof text !== "string") {
      if (header) yield { line: open?.line ?? number, message: text.problem };
      open = undefined;
      continue;
    }
    if (!header) {
      header = headerOf(text);
      if (!header && number > MAX_LINES_ABOVE_HEADER) break;
      continue;
    }
    if (open && (startsARow(text, header) || number - open.line >= MAX_LINES_IN_A_ROW)) {
      yield unclosed(open);
      open = undefined;
    }
    const current: { line: number; text: string } = open
      ? { line: open.line, text: `${open.text}\n${text}` }
      : { line: number, text };
    const cells = cellsOf(current.text, header.delimiter);
    open = cells === "unclosed" ? current : undefined;
    if (cells === "malformed") yield { line: current.line, message: "The row's quotes do not pair up" };
    else if (cells !== "unclosed" && cells.some(Boolean)) yield { line: current.line, ...rowOf(cells, header) };
  }
  if (!header) throw new BadRequestError("The file has no id column: its header must name one, as Clerk's export does");
  if (open) yield unclosed(open);
}

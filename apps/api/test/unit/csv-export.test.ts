import { describe, expect, it } from "vitest";
import { readExport } from "../../src/modules/sync/adapters/csv/export-reader.ts";
import { readExportRow } from "../../src/modules/sync/domain/export-row.ts";
import { csv, EXPECTED, HEADER, PLAIN, ROWS, TABLE } from "../support/export-file.ts";

describe("reading an export", () => {
  async function read(file, chunkSize) {
    const bytes = Buffer.from(file);
    const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, n) =>
      bytes.subarray(n * chunkSize, (n + 1) * chunkSize),
    );
    return (await Array.fromAsync(readExport(chunks))).map((entry) =>
      entry.row ? { line: entry.line, ...readExportRow(entry.row) } : entry,
    );
  }

  it.each([
    ["nothing changed", PLAIN],
    ["a byte-order mark", `\uFEFF${PLAIN}`],
    ["CRLF", csv(TABLE, ",", "\r\n")],
    ["CR alone", csv(TABLE, ",", "\r")],
    ["no last line break", PLAIN.trimEnd()],
    ["UTF-16LE and tabs", Buffer.from(`\uFEFF${csv(TABLE, "\t", "\r\n")}`, "utf16le")],
    ["UTF-16BE with no mark", Buffer.from(PLAIN, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(PLAIN.replace("€", "\x80"), "latin1")],
    ["semicolons under a sep line", `sep=;\n${csv(TABLE, ";")}`],
    ["spaces after commas", csv(TABLE, ", ")],
    ["a retyped header", csv([HEADER.map((name) => ` ${name.toUpperCase().replaceAll("_", " ")} `), ...ROWS])],
    ["moved and extra columns", csv(TABLE.map((row) => ["note", ...row.toReversed()]))],
    ["empty rows and a title", `Users, "December\n,,,\n\n${csv([HEADER, [], ROWS[0], ["", "", ""], ROWS[1], []])}`],
    ["a phone number read as a number", PLAIN.replace("+1555", "1555")],
  ])("gives the same users with %s, however it is cut into chunks", async (_name, file) => {
    for (const chunkSize of [1, 7, 65_536]) expect(await read(file, chunkSize)).toMatchObject(EXPECTED);
  });

  it("does not guess at a row that mixes encodings", async () => {
    const file = Buffer.concat([
      Buffer.from("id,first_name\nuser_1,Zoë "),
      Buffer.from([0xe9]),
      Buffer.from("\nuser_2,Zoë 💀\n"),
    ]);
    expect(await read(file, 9)).toMatchObject([
      { line: 2, message: expect.stringContaining("mixes") },
      { fields: { firstName: "Zoë 💀" } },
    ]);
  });

  it("reports each bad row by its line, and reads the rest", async () => {
    const rows = [
      "id,first_name,primary_email_address,primary_phone_number,password_digest",
      ",NoId,,,HUSH",
      'user_a,"Unclosed,,,HUSH',
      'user_b,"Fine",,,HUSH',
      "user_c,Too,Many,,,HUSH",
      "user_d,Short",
      "user_e,Rounded,,1.55501E+10,HUSH",
      "user_f,Mail,HUSH,,",
      'user_g,Stray "quote,,,HUSH',
      'user_h,"Unclosed at the end,,,HUSH',
    ];
    const result = await read(rows.join("\r\n"), 5);
    expect(result.map(({ line, id, message }) => `${line} ${id ?? message}`)).toEqual([
      "2 The id is empty",
      "3 A quote is opened and never closed",
      "4 user_b",
      "5 The row has 6 cells, and the header has 5",
      "6 The row has 2 cells, and the header has 5",
      expect.stringContaining("7 A spreadsheet has rounded"),
      "8 An email address is not valid",
      "9 user_g",
      "10 A quote is opened and never closed",
    ]);
    expect(JSON.stringify(result)).not.toContain("HUSH");
  });
});

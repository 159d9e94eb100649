import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readExport } from "../src/modules/sync/adapters/csv/export-reader.ts";
import { readLines } from "../src/modules/sync/adapters/csv/text-lines.ts";
import { readExportRow } from "../src/modules/sync/domain/export-row.ts";
import { onBothDatabases, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { ADMIN_TOKEN } from "./support/client.ts";
import { event, userCreated, userDeleted } from "./support/events.ts";
import { rawRequest, requestHead } from "./support/loopback.ts";

const HEADER =
  "id,first_name,last_name,username,primary_email_address,primary_phone_number,verified_email_addresses,unverified_email_addresses,totp_secret,password_digest".split(
    ",",
  );
const ROWS = [
  [
    "user_1",
    "Zoë €",
    'Comma, "Quote"',
    "zoe",
    "z@example.com",
    "+15550100100",
    "z@example.com|y@example.com",
    "x@example.com,w@example.com",
    "HUSH",
    "HUSH",
  ],
  ["user_2", "Two\nLines", "", "", "t@example.com", "", "", "t@example.com", "", ""],
];
const EXPECTED = [
  {
    id: "user_1",
    fields: {
      firstName: "Zoë €",
      lastName: 'Comma, "Quote"',
      username: "zoe",
      email: "z@example.com",
      emailVerified: true,
      phone: "+15550100100",
      emails: ["z@example.com", "y@example.com", "x@example.com", "w@example.com"],
    },
  },
  {
    id: "user_2",
    fields: { firstName: "Two\nLines", lastName: null, emailVerified: false, phone: null, emails: ["t@example.com"] },
  },
];

const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows, delimiter = ",", end = "\n") => rows.map((row) => row.map(quoted).join(delimiter) + end).join("");
const TABLE = [HEADER, ...ROWS];
const PLAIN = csv(TABLE);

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

onBothDatabases("importing", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, SESSION_ENV);
  });
  afterAll(() => app.stop());
  const upload = (body) =>
    app.admin("/v1/users/import", { method: "POST", body, headers: { "content-type": "text/csv" } });
  const nameOf = async (id) => (await app.admin(`/v1/users/${id}`)).body.firstName;

  it("stores the users and no secret, and a second import changes nothing", async () => {
    expect((await upload(`${PLAIN}oops\n`)).body).toMatchObject({ imported: 2, skipped: 0, errors: [{ line: 5 }] });
    expect((await app.admin("/v1/users/user_1")).body).toMatchObject(EXPECTED[0].fields);
    expect((await upload(PLAIN)).body).toMatchObject({ imported: 0, skipped: 2 });
    expect(await app.dump()).not.toContain("HUSH");
  });

  it("fills only users with no profile, and yields to any webhook", async () => {
    await app.feed(userCreated("user_known"), userDeleted("user_gone"));
    await app.call("/v1/me", { token: sessionToken("user_bare") });
    const { body } = await upload(
      `id,first_name\n${["known", "gone", "bare"].map((name) => `user_${name},Imported\n`).join("")}`,
    );
    expect(body).toMatchObject({ imported: 1, skipped: 2 });
    expect([await nameOf("user_known"), await nameOf("user_gone"), await nameOf("user_bare")]).toEqual([
      "First",
      undefined,
      "Imported",
    ]);
    await app.feed(event("user.updated", { id: "user_bare", first_name: "Undated" }, null));
    expect(await nameOf("user_bare")).toBe("Undated");
  });

  it("streams a file past the ordinary body limit", async () => {
    const rows = Array.from({ length: 600 }, (_, n) => `user_big${n},${"x".repeat(4000)}\n`);
    expect((await upload(`id,notes\n${rows.join("")}`)).body.imported).toBe(600);
  });

  it.each([
    ["", "no id column"],
    ["name,email\n".repeat(300_000), "no id column"],
    ["id,ID\n", "two id columns"],
    ["PK\x03\x04", "save it as CSV"],
  ])("refuses a file by name of the cause (%#)", async (file, cause) => {
    const { status, body } = await upload(file);
    expect([status, body.message]).toEqual([400, expect.stringContaining(cause)]);
  });

  it("refuses over 1 GiB without reading it", async () => {
    const headers = {
      authorization: `Bearer ${ADMIN_TOKEN}`,
      "content-type": "text/csv",
      "content-length": 1024 ** 3 + 1,
    };
    expect(await rawRequest(app.url, requestHead("/v1/users/import", headers)).answer).toMatch(
      /^HTTP\/1.1 413.*over 1 GiB/s,
    );
  });
});

it("stops reading a file of undeclared size at 1 GiB", async () => {
  const line = Buffer.from(`${"x".repeat(2 ** 19 - 1)}\n`);
  async function* tooLong() {
    for (let count = 0; count < 2100; count++) yield line;
  }
  let lines = 0;
  const read = async () => {
    for await (const _line of readLines(tooLong())) lines++;
  };
  await expect(read()).rejects.toThrow("over 1 GiB");
  expect(lines).toBe(2048);
});

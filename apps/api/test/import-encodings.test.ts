import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readExport } from "../src/modules/sync/adapters/csv/export-reader.ts";
import { startApp } from "./support/app.ts";
import { cli } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

/** An encoding, a first and a last name, and their bytes in it. */
const SAVED = [
  ["windows-1251", "Иван,Петров", "c8e2e0ed2ccfe5f2f0eee2"],
  ["windows-1251", "Ян,Ли", "dfed2ccbe8"],
  ["gbk", "小明,王", "d0a1c3f72ccdf5"],
  ["gbk", "伟,郑", "ceb02cd6a3"],
  ["shift_jis", "太郎,山田", "91be98592c8e529363"],
  ["shift_jis", "翔,林", "e3c42c97d1"],
  ["euc-kr", "민준,김", "b9cec1d82cb1e8"],
  ["big5", "志明,陳", "a7d3a9fa2cb3af"],
  ["windows-1250", "Łukasz,Kamiński", "a3756b61737a2c4b616d69f1736b69"],
  ["windows-1250", "Jiří,Dvořák", "4a69f8ed2c44766ff8e16b"],
  ["windows-1250", "Zdeněk,Němec", "5a64656eec6b2c4eec6d6563"],
  ["windows-1250", "Ivan,Petrović", "4976616e2c506574726f7669e6"],
  ["windows-1250", "Gergő,Nagy", "47657267f52c4e616779"],
  ["windows-1254", "Ayşe,Yılmaz", "4179fe652c59fd6c6d617a"],
  ["windows-1254", "Can,Erdoğan", "43616e2c4572646ff0616e"],
  ["windows-1253", "Νίκος,Παππάς", "cddfeaeff22cd0e1f0f0dcf2"],
  ["windows-1255", "דוד,כהן", "e3e5e32cebe4ef"],
  ["windows-1256", "علي,حسن", "dae1ed2ccdd3e4"],
  ["windows-1257", "Jānis,Bērziņš", "4ae26e69732c42e7727a69f2f0"],
  ["koi8-r", "Иван,Петров", "e9d7c1ce2cf0c5d4d2cfd7"],
  ["windows-874", "สมชาย,ใจดี", "cac1aad2c22ce3a8b4d5"],
  ["macintosh", "José,Smith", "4a6f738e2c536d697468"],
  ["macintosh", "Ana,Muñoz", "416e612c4d75966f7a"],
  ["macintosh", "Björn,Berg", "426a9a726e2c42657267"],
  ["macintosh", "Ana,García", "416e612c476172639261"],
  ["macintosh", "Eva,Müller", "4576612c4d9f6c6c6572"],
];
const IN_CODE_PAGE_850 = [
  "4a6f73822c536d697468",
  "416e612c476f6e7aa06c657a",
  "4576612c4d816c6c6572",
  "426a94726e2c42657267",
];
const WESTERN =
  `José,Müller François,Lefèvre João,Conceição Søren,Kjærgaard Päivi,Jääskeläinen Niccolò,D’Angelo Seán,Ó'Brien
  Guðrún,Þórðardóttir Begoña,Núñez Zoë,Brontë Jürgen,Weiß Åsa,Sjöström ÉLODIE,MÜLLER Cœur,L’Écuyer Inês,Simões Loïc,Benoît
  Øyvind,Bjørnstad Anaïs,Hélène Raül,Lluís O’Neil,O’brien Éva,Kovács`.split(/\s+/);

const hex = (text) => Buffer.from(text, "hex");
const in1252 = (text) => Buffer.from(text.replaceAll("’", "\x92").replaceAll("œ", "\x9c"), "latin1");
const fileOf = (...names) =>
  Buffer.concat([
    Buffer.from("id,first_name,last_name"),
    ...names.flatMap((name, n) => [Buffer.from(`\r\nuser_${n},`), Buffer.from(name)]),
  ]);
const read = async (file, charset?) =>
  (await Array.fromAsync(readExport([file], { charset }))).map(
    ({ row, message }) => message ?? `${row.first_name},${row.last_name}`,
  );
const HOW = /encoding.*--encoding.*charset=/;

it.each(SAVED)("reads %s when told, as in %s", async (charset, name, bytes) => {
  expect(await read(fileOf(hex(bytes)), charset)).toEqual([name]);
});

it.each([...SAVED.map(([, , bytes]) => bytes), ...IN_CODE_PAGE_850])(
  "does not guess at %s, even as a file's only name",
  async (bytes) => {
    await expect(read(fileOf("Plain,Name", hex(bytes)))).rejects.toThrow(HOW);
  },
);

it.each(WESTERN)("reads %s in Windows-1252 without being told", async (name) => {
  expect(await read(fileOf(in1252(name)))).toEqual([name]);
});

it.each(["Ян,Ли", "伟,郑", "É,Ó", "Ł,Żak", "ΰa,b֣", "💀,★"])("reads %s in UTF-8", async (name) => {
  expect(await read(fileOf(name))).toEqual([name]);
});

it("passes on no row of a file in another code page, not even one that would pass for Western or for UTF-8", async () => {
  const [capek, zhengWei] = [in1252("Karel,Hlávka"), hex("d6a3ceb02c")];
  for (const file of [fileOf(capek, hex(SAVED[7][2]), hex(SAVED[8][2])), fileOf(zhengWei, hex(SAVED[2][2]))]) {
    await expect(readExport([file]).next()).rejects.toThrow(HOW);
  }
});

it("reports a strange row alone in a file that is otherwise sound", async () => {
  for (const encode of [in1252, Buffer.from]) {
    const rows = await read(fileOf(...Array(60).fill(encode("José,Müller")), hex(SAVED[0][2])));
    expect([rows.length, rows[0], rows[60]]).toEqual([61, "José,Müller", expect.stringMatching(HOW)]);
  }
});

it("believes a byte-order mark over the charset, and reports a row that is not in the charset", async () => {
  expect(await read(Buffer.concat([hex("efbbbf"), fileOf("Zoë,Brontë")]), "gbk")).toEqual(["Zoë,Brontë"]);
  expect(await read(fileOf(in1252("Zoë,Brontë")), "utf-8")).toEqual([expect.stringMatching(HOW)]);
  await expect(read(fileOf("Иван,Петров", "Zoë,Brontë"), "windows-1251")).rejects.toThrow("is UTF-8");
});

it("takes the encoding from the media type or --encoding, and says when it assumed one", async () => {
  const app = await startApp(anyStorage);
  const upload = (body, type) =>
    app.admin("/v1/users/import", { method: "POST", body, headers: { "content-type": type } });
  const path = join(scratchFolder(), "users.csv");
  writeFileSync(path, fileOf(hex(SAVED[0][2])));

  expect(await cli(app, "import", path)).toMatchObject({ code: 1, stderr: expect.stringMatching(HOW) });
  expect(await cli(app, "import", path, "--encoding", "klingon")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not a known encoding"),
  });
  expect(await app.all("/v1/users")).toEqual([]);
  expect((await cli(app, "import", path, "--encoding", "windows-1251")).code).toBe(0);
  expect((await upload(fileOf("a,b", hex(SAVED[4][2])), 'text/csv; Charset="Shift_JIS"')).body).toEqual({
    imported: 1,
    skipped: 1,
    errors: [],
    errorCount: 0,
  });
  expect((await upload(fileOf("a,b", "a,b", in1252("Zoë,b")), "text/csv")).body.assumedEncoding).toBe("windows-1252");
  expect((await app.all("/v1/users")).map(({ firstName }) => firstName)).toEqual(["Zoë", "太郎", "Иван"]);
  await app.stop();
});

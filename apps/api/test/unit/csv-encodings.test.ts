import { expect, it } from "vitest";
import { readExport } from "../../src/modules/sync/adapters/csv/export-reader.ts";
import { fileOf, HOW, hex, in1252, SAVED } from "../support/encodings.ts";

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

const read = async (file, charset?) =>
  (await Array.fromAsync(readExport([file], { charset }))).map(
    ({ row, message }) => message ?? `${row.first_name},${row.last_name}`,
  );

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

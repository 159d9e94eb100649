/** An encoding, a first and a last name, and their bytes in it. */
export const SAVED = [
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

export const hex = (text) => Buffer.from(text, "hex");
export const in1252 = (text) => Buffer.from(text.replaceAll("’", "\x92").replaceAll("œ", "\x9c"), "latin1");
export const fileOf = (...names) =>
  Buffer.concat([
    Buffer.from("id,first_name,last_name"),
    ...names.flatMap((name, n) => [Buffer.from(`\r\nuser_${n},`), Buffer.from(name)]),
  ]);
export const HOW = /encoding.*--encoding.*charset=/;

/**
 * Whether text that was decoded as Windows-1252 reads as names in a Western European language. Any bytes decode as
 * that, so this is all that tells it from another code page. In doubt it says no: the file's owner can name the encoding.
 */
const ALPHABETS = ["àâæçéèêëîïôœùûüÿ", "äöüßé", "áàâãçéêíóôõúüñèò", "àèéìòóù", "æøåéäöü", "äöåéõüšž", "áéíóúýþðæöï"];

const UNLIKELY = [
  // No name has these, and other code pages keep their letters and lead bytes there.
  /[\x80-\x9f¡-¬®-³µ-¶¸-¿×÷‚ƒ„…†‡ˆ‰‹•˜™›]/,
  /(?:[^\P{L}\0-\x7f]){4}|[^\0-\x7f]{5}/u,
  /\p{Ll}[^\P{Lu}\0-\x7f]|\p{Lu}[^\P{Lu}\0-\x7f]\p{Ll}/u,
  // Punctuation in the place of a letter, as from a Mac or MS-DOS.
  /[–—\xa0€”]\p{Ll}|[–—€‘’“”][^\0-\x7fÉÎ]|[^\P{L}\0-\x7f][“‘€]|\p{L}[“‘€]|\p{Ll}’(?![s\p{Lu}])\p{L}|\b[^DLNO\P{Lu}]’\p{Ll}|\p{Ll}[–—](?![\s\p{Lu}])/u,
  // Letters where these languages do not put them, as from Central Europe, Turkey or the Baltic.
  /[ìù]\p{L}|è[aeiou]|iæ|[oe]æ|æ[aoi]|ñ(?![aeiouáéíóú])|œ(?![uilt])|õ(?!\p{L})|ã(?![oes]|\P{L}|$)|ø[aiuá]|\Bò[aeiou]|ê[bdg]|[^\P{L}aeiouyäö]š[^\P{L}aeiouy]/iu,
];

function isWesternWord(word: string): boolean {
  const accented = [...word.toLowerCase().replace(/[a-z]/g, "")];
  if (accented.length > 1 && accented.length === word.length) return false;
  return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

export function isWesternText(text: string): boolean {
  // Icelandic has these three beside its own vowels. Turkish, which has none of those, keeps ğ, ı and ş there.
  if (/[ðýþ]/i.test(text) && !/[áéíóúæ]/i.test(text)) return false;
  const words = text.match(/\p{L}*[^\P{L}\0-\x7f]\p{L}*/gu) ?? [];
  return !text.includes("\x1b$") && !UNLIKELY.some((pattern) => pattern.test(text)) && words.every(isWesternWord);
}

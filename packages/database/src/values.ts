import pg from "pg";

type Parse = (text: string) => unknown;

const { DATE, JSON: JSON_TEXT, JSONB, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;

const ISO_STYLE = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(\.\d{1,3})?\d*([+-]\d\d)(:\d\d)?$/;

function unreadable(text: string): never {
  throw new Error(`The database gave a time that cannot be read: ${text}`);
}

// Not the driver's parser, which a host may have replaced for the whole process.
function isoTimeOf(text: string): string {
  const [, date, time, fraction = "", hours, minutes = ":00"] = ISO_STYLE.exec(text) ?? unreadable(text);
  if (hours === "+00" && minutes === ":00") return `${date}T${time}${(fraction || ".").padEnd(4, "0")}Z`;
  return new Date(`${date}T${time}${fraction}${hours}${minutes}`).toISOString();
}

// The driver gives null for a time that it cannot read, which would make a tombstone look live.
function parserOf(type: number): Parse {
  if (type === TIMESTAMPTZ) return isoTimeOf;
  if (type === JSON_TEXT || type === JSONB) return JSON.parse;
  const parse: Parse = pg.types.getTypeParser(type);
  return type === TIMESTAMP || type === DATE ? (text) => parse(text) ?? unreadable(text) : parse;
}

/**
 * The driver's parsers, but `timestamptz` becomes an ISO 8601 string, and a time that cannot be read is an error.
 * It is an empty list too, since the driver also sends it as the parameters' types, and PGlite needs its length.
 */
export const types: { getTypeParser(type: number): Parse } = Object.assign([], { getTypeParser: parserOf });

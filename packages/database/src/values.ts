import pg from "pg";

type Parse = (text: string) => unknown;

const { DATE, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;

// The driver gives null for a time that it cannot read, which would make a tombstone look live.
function parserOf(type: number): Parse {
  const parse: Parse = pg.types.getTypeParser(type);
  if (type !== TIMESTAMPTZ && type !== TIMESTAMP && type !== DATE) return parse;
  return (text) => {
    const time = parse(text);
    if (type === TIMESTAMPTZ && time instanceof Date && !Number.isNaN(time.getTime())) return time.toISOString();
    if (type !== TIMESTAMPTZ && time !== null) return time;
    throw new Error(`The database gave a time that cannot be read: ${text}`);
  };
}

/**
 * The driver's parsers, but `timestamptz` becomes an ISO 8601 string, and a time that cannot be read is an error.
 * It is an empty list too, since the driver also sends it as the parameters' types, and PGlite needs its length.
 */
export const types: { getTypeParser(type: number): Parse } = Object.assign([], { getTypeParser: parserOf });

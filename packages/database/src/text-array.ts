const TEXT_OID = 25;

/** A `text[]` parameter in PostgreSQL's binary format, which spares both sides from escaping long values. */
export function textArray(values: (string | null)[]): Buffer {
  const size = values.reduce((sum, value) => sum + 4 + (value === null ? 0 : Buffer.byteLength(value)), 20);
  const buffer = Buffer.allocUnsafe(size);
  let offset = 0;
  // Dimensions, "may hold nulls", element type, length, lower bound.
  for (const field of [1, 1, TEXT_OID, values.length, 1]) offset = buffer.writeInt32BE(field, offset);
  for (const value of values) {
    const length = value === null ? -1 : buffer.write(value, offset + 4);
    offset = buffer.writeInt32BE(length, offset) + Math.max(length, 0);
  }
  return buffer;
}

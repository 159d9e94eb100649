import Type from "typebox";

// PostgreSQL cannot hold U+0000.
export const AddEntryRequest = Type.Object(
  { title: Type.String({ minLength: 1, maxLength: 200, pattern: "^[^\\u0000]*$" }) },
  { additionalProperties: false },
);

export const EntryResponse = Type.Object({
  id: Type.String(),
  title: Type.String(),
  createdAt: Type.String({ format: "date-time" }),
});

export const PageQuery = Type.Object({
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: 20 })),
  cursor: Type.Optional(Type.String({ pattern: "^\\d{1,18}$" })),
});

export const EntryPageResponse = Type.Object({
  items: Type.Array(EntryResponse),
  nextCursor: Type.Optional(Type.String()),
  hasMore: Type.Boolean(),
});

import Type, { type TObject, type TSchema, type TUnsafe } from "typebox";

// Written as type lists and enums, which serialize faster and give clearer errors than unions.
export const NullableString = Type.Unsafe<string | null>({ type: ["string", "null"] });
export const NullableNumber = Type.Unsafe<number | null>({ type: ["number", "null"] });
export const Time = Type.String({ format: "date-time" });
export const NullableTime = Type.Unsafe<string | null>({ type: ["string", "null"], format: "date-time" });

export function StringEnum<const T extends string>(values: readonly T[]): TUnsafe<T> {
  return Type.Unsafe<T>({ type: "string", enum: values });
}

export const Metadata = Type.Unsafe<Record<string, unknown>>({ description: "A JSON object, as Clerk holds it." });

/** Text that a caller sends. PostgreSQL cannot hold U+0000, so it is refused at the door. */
export const Text = (description?: string, maxLength = 320) =>
  Type.String({ minLength: 1, maxLength, pattern: "^[^\\u0000]*$", ...(description && { description }) });

export const IdParamsSchema = Type.Object({ id: Text() });

export const pageQuery = {
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: 20 })),
  cursor: Type.Optional(Type.String({ maxLength: 2048, description: "The previous page's nextCursor." })),
};
export const PageQuerySchema = Type.Object(pageQuery);

export const PageOf = <Item extends TSchema>(item: Item) =>
  Type.Object({ items: Type.Array(item), nextCursor: Type.Optional(Type.String()), hasMore: Type.Boolean() });

/** For a body in which a misspelt field must not be silently ignored. */
export const Strict = <P extends TObject["properties"]>(properties: P) =>
  Type.Object(properties, { additionalProperties: false });

export const Strings = Type.Array(Type.String());

export const clerkTimes = { createdAt: NullableTime, updatedAt: NullableTime, deletedAt: NullableTime };

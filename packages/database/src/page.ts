import { ValidationError } from "@rosterd/kernel";

export interface PageRequest {
  limit?: number;
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
  hasMore: boolean;
}

export interface Keyset<Item> {
  /** Goes into the cursor, so that one list refuses another's. */
  list: string;
  /** An item's place in the order. It must never change, or pages would skip and repeat during writes. */
  keyOf(item: Item): string;
  /** What a key looks like, where the query casts it. */
  pattern?: RegExp;
  /** The first `count` items after the key, or from the start when that is null. */
  fetch(after: string | null, count: number): Promise<Item[]>;
}

export async function readPage<Item>({ limit = 20, cursor }: PageRequest, keyset: Keyset<Item>): Promise<Page<Item>> {
  const encode = (key: string): string => Buffer.from(`${keyset.list}:${key}`).toString("base64url");
  let after: string | null = null;
  if (cursor !== undefined) {
    after = Buffer.from(cursor, "base64url")
      .toString()
      .slice(keyset.list.length + 1);
    if (encode(after) !== cursor || after.includes("\0") || !(keyset.pattern ?? /./s).test(after)) {
      throw new ValidationError([{ path: "cursor", message: "is not a cursor that this list gave out" }]);
    }
  }
  const rows = await keyset.fetch(after, limit + 1);
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return last ? { items, nextCursor: encode(keyset.keyOf(last)), hasMore: true } : { items, hasMore: false };
}

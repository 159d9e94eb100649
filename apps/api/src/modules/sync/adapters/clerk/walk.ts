import { type ClerkApi, ClerkApiError, type ClerkReply } from "#shared/adapters/clerk-api.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import { isObject, type JsonObject } from "#shared/domain/storable.ts";

const PAGE_SIZE = 500;
const STRIDE = PAGE_SIZE - 10;

export interface List {
  path: string;
  /** A list under another record takes no order. */
  isOrdered?: boolean;
  filtersByCreation?: boolean;
}

export interface Place {
  offset: number;
  /** The ids on the page before. */
  anchors: unknown[];
  createdAfter?: number;
}

export interface WalkedPage {
  reply: ClerkReply;
  /** Those not on the page before. */
  records: JsonObject[];
  next: Place | null;
}

function recordsOf({ body }: ClerkReply): JsonObject[] {
  const records = Array.isArray(body) ? body : objectOf(body).data;
  // Taking a strange reply for an empty list would make every row look deleted.
  if (!Array.isArray(records) || !records.every(isObject)) throw new ClerkApiError("Clerk's reply is not a list");
  return records;
}

/**
 * Offset paging skips rows when earlier ones are deleted meanwhile. So pages overlap: one that shares no id with the
 * page before may have skipped some, and is fetched again from further back.
 * A list that can be is also filtered by `created_at`, which keeps offsets small. `starting_after` is not used, since nothing says
 * what it does once that record is deleted.
 */
export async function walk(
  clerk: ClerkApi,
  { path, isOrdered, filtersByCreation }: List,
  from: Place | null,
  signal: AbortSignal,
): Promise<WalkedPage> {
  const { createdAfter, anchors = [] } = from ?? {};
  const known = new Set(anchors);

  for (let offset = from?.offset ?? 0; ; offset = Math.max(0, offset - STRIDE)) {
    const query = new URLSearchParams({ limit: String(PAGE_SIZE), offset: String(offset) });
    if (isOrdered) query.set("order_by", "+created_at");
    if (createdAfter !== undefined) query.set("created_at_after", String(createdAfter));
    const reply = await clerk.get(`${path}${path.includes("?") ? "&" : "?"}${query}`, signal);
    const page = recordsOf(reply);
    if (offset > 0 && !page.some(({ id }) => known.has(id))) continue;

    const records = page.filter(({ id }) => !known.has(id));
    if (page.length < PAGE_SIZE) return { reply, records, next: null };
    const ids = page.map(({ id }) => id);
    // One millisecond back, for records created in the same one. When those fill a page, the offset moves instead.
    const window = filtersByCreation ? Number(page.at(-1)?.created_at) - 1 : Number.NaN;
    const next =
      window > (createdAfter ?? 0) ? { offset: 0, createdAfter: window } : { offset: offset + STRIDE, createdAfter };
    return { reply, records, next: { ...next, anchors: ids } };
  }
}

export async function* walkAll(clerk: ClerkApi, list: List, signal: AbortSignal): AsyncGenerator<WalkedPage> {
  let place: Place | null = null;
  do {
    const page: WalkedPage = await walk(clerk, list, place, signal);
    yield page;
    place = page.next;
  } while (place);
}

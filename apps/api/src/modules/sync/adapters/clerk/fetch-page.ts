import { type ClerkApi, ClerkApiError, type ClerkReply } from "#shared/adapters/clerk-api.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import { isObject, type JsonObject } from "#shared/domain/storable.ts";
import {
  extendTo,
  findEarlierPlace,
  findNextPlace,
  ignoresOffset,
  PAGE_SIZE,
  type Place,
} from "../../domain/paging.ts";

export interface List {
  path: string;
  /** A list under another record takes no order. */
  isOrdered?: boolean;
  filtersByCreation?: boolean;
}

export interface ListPage {
  reply: ClerkReply;
  /** The records that were not on the page before. */
  records: JsonObject[];
  next: Place | null;
}

function recordsOf({ body }: ClerkReply): JsonObject[] {
  const records = Array.isArray(body) ? body : objectOf(body).data;
  // Taking a strange reply for an empty list would make every row look deleted.
  if (!Array.isArray(records) || !records.every(isObject)) throw new ClerkApiError("Clerk's reply is not a list");
  return records;
}

// `starting_after` is not used, since Clerk does not say what it does once that record is deleted.
function pathOf({ path, isOrdered }: List, { offset, createdAfter }: Place): string {
  const query = new URLSearchParams({ limit: String(PAGE_SIZE), offset: String(offset) });
  if (isOrdered) query.set("order_by", "+created_at");
  if (createdAfter !== undefined) query.set("created_at_after", String(createdAfter));
  return `${path}${path.includes("?") ? "&" : "?"}${query}`;
}

/** Counts the records from this place on. Sign-ups of the last minute do not count, since their webhooks bring them. */
async function countBeyond(
  clerk: ClerkApi,
  list: List,
  place: Place,
  seen: unknown[],
  signal: AbortSignal,
): Promise<number> {
  const records = recordsOf(await clerk.get(pathOf(list, place), signal));
  return records.filter(({ id, created_at }) => !seen.includes(id) && !(Number(created_at) > Date.now() - 60_000))
    .length;
}

/** Fetches one page. If that page may have skipped records, it gives none, and `next` is further back. */
export async function fetchPage(clerk: ClerkApi, list: List, place: Place, signal: AbortSignal): Promise<ListPage> {
  const reply = await clerk.get(pathOf(list, place), signal);
  const records = recordsOf(reply);
  const { total_count: total } = objectOf(reply.body);
  const page = {
    ids: records.map(({ id }) => id),
    total: typeof total === "number" ? total : undefined,
    lastCreatedAt: list.filtersByCreation ? Number(records.at(-1)?.created_at) : undefined,
  };

  const earlier = findEarlierPlace(place, page);
  if (earlier) return { reply, records: [], next: earlier };
  if (ignoresOffset(place, page) && (page.total ?? 0) > records.length)
    throw new ClerkApiError("Clerk sent the same page for two offsets, although it counts more records");
  const known = new Set(place.anchors);
  let next = findNextPlace(place, page);
  // With no count, the size of a page only suggests that the list has ended. One more request makes sure.
  const beyond = { ...place, offset: place.offset + records.length, anchors: [] };
  if (!next && page.total === undefined && records.length > 0)
    next = extendTo(beyond, await countBeyond(clerk, list, beyond, page.ids, signal));
  return { reply, records: records.filter(({ id }) => !known.has(id)), next };
}

import type { LiveRecord } from "#mirror/domain/listing.ts";
import { readEmbedded } from "#mirror/domain/read-events.ts";
import type { Snapshot } from "#mirror/domain/versions.ts";
import { type ClerkApi, ClerkApiError, isRefusal } from "#shared/adapters/clerk-api.ts";
import { objectOf, objectsOf } from "#shared/domain/clerk-json.ts";
import type { Directory, ListedKind, Listing, LookUp } from "../../application/ports/directory.port.ts";
import { FIRST_PLACE, type Place } from "../../domain/paging.ts";
import { fetchPage, type ListPage } from "./fetch-page.ts";

/** For a kind that is listed under other records, the place is that of a page of those parents. */
interface Cursor extends Place {
  /** The parents on that page whose lists are still to be read, the place in the first list, and the page after. */
  under?: { parentIds: string[]; place: Place; nextParents: Place | null };
}

const snapshotsOf = ({ read }: ListedKind, { reply, records }: ListPage): Snapshot[] =>
  records.flatMap((record) => reply.read(read, record) ?? []);

export function createClerkDirectory(clerk: ClerkApi, kinds: ListedKind[]): Directory {
  const fetchOwnPage = ({ listing }: ListedKind, place: Place, signal: AbortSignal): Promise<ListPage> =>
    fetchPage(clerk, { ...listing, isOrdered: !listing.isUnordered }, place, signal);

  async function list(kind: ListedKind, place: Place, signal: AbortSignal): Promise<Listing> {
    const page = await fetchOwnPage(kind, place, signal);
    const embedded = kind.listing.copiesEmbedded
      ? page.records.flatMap((record) => readEmbedded(kinds, kind, record, page.reply.sighting, "sync"))
      : [];
    const onceEach = new Map(embedded.map((event) => [event.id, event]));
    return { snapshots: snapshotsOf(kind, page), embedded: [...onceEach.values()], next: page.next };
  }

  async function listUnderParents(
    kind: ListedKind,
    { under, ...place }: Cursor,
    signal: AbortSignal,
  ): Promise<Listing> {
    const startOf = (parentIds: string[], nextParents: Place | null): Cursor | null =>
      parentIds.length > 0 ? { ...place, under: { parentIds, place: FIRST_PLACE, nextParents } } : nextParents;
    if (!under) {
      const parents = await fetchOwnPage(kind, place, signal);
      const parentIds = parents.records.map(({ id }) => String(id));
      return { snapshots: [], embedded: [], next: startOf(parentIds, parents.next) };
    }
    const [parentId = "", ...otherIds] = under.parentIds;
    const page = await fetchPage(clerk, { path: kind.listing.pathUnder?.(parentId) ?? "" }, under.place, signal);
    const next = page.next ? { ...place, under: { ...under, place: page.next } } : startOf(otherIds, under.nextParents);
    return { snapshots: snapshotsOf(kind, page), embedded: [], next };
  }

  async function lookUp(kind: ListedKind, record: LiveRecord, place: Place, signal: AbortSignal): Promise<LookUp> {
    const { listing, read } = kind;
    const isTheRecord = ({ id }: { id?: unknown }): boolean => id === record.id;
    const location = listing.locate?.(record) ?? { path: `${listing.path}/${encodeURIComponent(record.id)}` };
    if ("list" in location) {
      const { reply, records, next } = await fetchPage(clerk, { ...location, path: location.list }, place, signal);
      const found = records.find(isTheRecord);
      return found || !next ? { snapshot: reply.read(read, found) } : { next };
    }
    const reply = await clerk.get(location.path, signal);
    const body = objectOf(reply.body);
    if (location.within && Array.isArray(body[location.within]))
      return { snapshot: reply.read(read, objectsOf(body[location.within]).find(isTheRecord)) };
    if (!isTheRecord(body)) throw new ClerkApiError(`Clerk's reply about ${record.id} is not that record`);
    return { snapshot: reply.read(read, body) };
  }

  return {
    async list(kind, cursor, signal) {
      const place = (cursor as Cursor | null) ?? FIRST_PLACE;
      try {
        return await (kind.listing.pathUnder ? listUnderParents : list)(kind, place, signal);
      } catch (error) {
        const isFirstPage = place.anchors.length === 0;
        if (!kind.listing.isRequired && isFirstPage && isRefusal(error))
          return { refused: error.message, code: error.code };
        throw error;
      }
    },

    lookUp: (kind, record, cursor, signal) =>
      lookUp(kind, record, (cursor as Place | null) ?? FIRST_PLACE, signal).catch((error: unknown) => {
        if (isRefusal(error) && error.status === 404) return { snapshot: undefined };
        throw error;
      }),

    async estimateTotal(signal) {
      let total = 0;
      for (const path of kinds.flatMap(({ listing }) => listing.countPath ?? [])) {
        try {
          total += Number(objectOf((await clerk.get(path, signal)).body).total_count) || 0;
        } catch (error) {
          if (!isRefusal(error)) throw error;
        }
      }
      return total;
    },
  };
}

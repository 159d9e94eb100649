import type { LiveRecord } from "#mirror/domain/listing.ts";
import { readEmbedded } from "#mirror/domain/read-events.ts";
import { type ClerkApi, ClerkApiError, isRefusal } from "#shared/adapters/clerk-api.ts";
import { objectOf, objectsOf } from "#shared/domain/clerk-json.ts";
import type { AnySnapshot, Directory, ListedKind, Listing } from "../../application/ports/directory.port.ts";
import { type Place, type WalkedPage, walk, walkAll } from "./walk.ts";

export function createClerkDirectory(clerk: ClerkApi, kinds: ListedKind[]): Directory {
  async function list(kind: ListedKind, place: Place | null, signal: AbortSignal): Promise<Listing> {
    const { listing, read } = kind;
    const page = await walk(clerk, { ...listing, isOrdered: !listing.isUnordered }, place, signal);
    const pages: WalkedPage[] = listing.pathUnder ? [] : [page];
    for (const { id } of listing.pathUnder ? page.records : []) {
      for await (const under of walkAll(clerk, { path: listing.pathUnder?.(String(id)) ?? "" }, signal))
        pages.push(under);
    }
    const embedded = listing.copiesEmbedded
      ? page.records.flatMap((record) => readEmbedded(kinds, kind, record, page.reply.sighting, "sync"))
      : [];
    return {
      snapshots: pages.flatMap(({ reply, records }) => records.flatMap((record) => reply.read(read, record) ?? [])),
      embedded: [...new Map(embedded.map((each) => [each.id, each])).values()],
      next: page.next,
    };
  }

  async function lookUp(
    { listing, read }: ListedKind,
    record: LiveRecord,
    signal: AbortSignal,
  ): Promise<AnySnapshot | undefined> {
    const isIt = ({ id }: { id?: unknown }): boolean => id === record.id;
    const place = listing.locate?.(record) ?? { path: `${listing.path}/${encodeURIComponent(record.id)}` };
    if ("list" in place) {
      for await (const { reply, records } of walkAll(clerk, { ...place, path: place.list }, signal)) {
        if (records.some(isIt)) return reply.read(read, records.find(isIt));
      }
      return undefined;
    }
    const reply = await clerk.get(place.path, signal);
    const body = objectOf(reply.body);
    if (place.within && Array.isArray(body[place.within]))
      return reply.read(read, objectsOf(body[place.within]).find(isIt));
    if (!isIt(body)) throw new ClerkApiError(`Clerk's reply about ${record.id} is not that record`);
    return reply.read(read, body);
  }

  return {
    list: (kind, cursor, signal) =>
      list(kind, cursor as Place | null, signal).catch((error: unknown) => {
        if (!kind.listing.isRequired && cursor === null && isRefusal(error)) return { refused: error.message };
        throw error;
      }),

    lookUp: (kind, record, signal) =>
      lookUp(kind, record, signal).catch((error: unknown) => {
        if (isRefusal(error) && error.status === 404) return undefined;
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

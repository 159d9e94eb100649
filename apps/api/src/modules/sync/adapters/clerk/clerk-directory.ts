import { type ClerkApi, ClerkApiError, isRefusal } from "#shared/adapters/clerk-api.ts";
import type { LiveRecord, Mirror } from "#shared/application/mirror.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import type { AnySnapshot, Directory } from "../../application/ports/directory.port.ts";
import { type Place, walk } from "./walk.ts";

export function createClerkDirectory(clerk: ClerkApi): Directory {
  async function fetchOne({ listing, read }: Mirror, { id }: LiveRecord, signal: AbortSignal): Promise<AnySnapshot> {
    const reply = await clerk.get(`${listing.path}/${encodeURIComponent(id)}`, signal);
    const snapshot = reply.read(read, reply.body);
    if (snapshot?.id !== id) throw new ClerkApiError(`Clerk's reply about ${id} is not that record`);
    return snapshot;
  }

  /** Among its owner's, or if none is known, among all. */
  async function searchFor(
    { listing, read }: Mirror,
    { id, ownerId }: LiveRecord,
    signal: AbortSignal,
  ): Promise<AnySnapshot | undefined> {
    const list = { path: (ownerId && listing.pathUnder?.(ownerId)) || listing.path, isOrdered: !ownerId };
    let place: Place | null = null;
    do {
      const { reply, records, next } = await walk(clerk, list, place, signal);
      const found = records.find((record) => record.id === id);
      if (found) return reply.read(read, found);
      place = next;
    } while (place);
    return undefined;
  }

  return {
    async list({ listing, read }, cursor, signal) {
      try {
        const { reply, records, next } = await walk(
          clerk,
          { ...listing, isOrdered: true },
          cursor as Place | null,
          signal,
        );
        return { snapshots: records.flatMap((record) => reply.read(read, record) ?? []), next };
      } catch (error) {
        if (listing.isOptional && cursor === null && isRefusal(error)) return { refused: error.message };
        throw error;
      }
    },

    lookUp: (mirror, record, signal) =>
      (mirror.listing.pathUnder ? searchFor : fetchOne)(mirror, record, signal).catch((error: unknown) => {
        if (isRefusal(error) && error.status === 404) return undefined;
        throw error;
      }),

    async estimateTotal(mirrors, signal) {
      let total = 0;
      for (const { listing } of mirrors) {
        try {
          total += Number(objectOf((await clerk.get(listing.countPath, signal)).body).total_count) || 0;
        } catch (error) {
          if (!isRefusal(error)) throw error;
        }
      }
      return total;
    },
  };
}

import { type ClerkApi, ClerkApiError, isRefusal } from "../../../../shared/adapters/clerk-api.ts";
import type { LiveRecord } from "../../../../shared/application/ports.ts";
import {
  objectOf,
  type ReadSnapshot,
  readMembership,
  readOrganization,
  readUser,
} from "../../../../shared/domain/clerk-json.ts";
import type { AnySnapshot, Directory } from "../../application/ports/directory.port.ts";
import type { Kind } from "../../domain/sync-run.ts";
import { type Place, walk } from "./walk.ts";

const LISTS: Record<Kind, { path: string; reader: ReadSnapshot<object> }> = {
  users: { path: "/users", reader: readUser },
  organizations: { path: "/organizations", reader: readOrganization },
  memberships: { path: "/organization_memberships", reader: readMembership },
};

export function createClerkDirectory(clerk: ClerkApi): Directory {
  async function fetchOne(kind: Kind, { id }: LiveRecord, signal: AbortSignal): Promise<AnySnapshot> {
    const reply = await clerk.get(`${LISTS[kind].path}/${encodeURIComponent(id)}`, signal);
    const snapshot = reply.read(LISTS[kind].reader, reply.body);
    if (snapshot?.id !== id) throw new ClerkApiError(`Clerk's reply about ${id} is not that record`);
    return snapshot;
  }

  // Clerk has no route for one membership, so it is looked for among its user's, or if none is known, among all.
  async function findMembership(record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined> {
    const user = record.identityProviderUserId;
    const path = `${user ? `/users/${encodeURIComponent(user)}` : ""}${LISTS.memberships.path}`;
    let place: Place | null = null;
    do {
      const { reply, records, next } = await walk(clerk, path, place, signal);
      const found = records.find(({ id }) => id === record.id);
      if (found) return reply.read(readMembership, found);
      place = next;
    } while (place);
    return undefined;
  }

  return {
    async list(kind, cursor, signal) {
      try {
        const { reply, records, next } = await walk(clerk, LISTS[kind].path, cursor as Place | null, signal);
        return { snapshots: records.flatMap((record) => reply.read(LISTS[kind].reader, record) ?? []), next };
      } catch (error) {
        if (kind !== "users" && cursor === null && isRefusal(error)) return { refused: error.message };
        throw error;
      }
    },

    lookUp: (kind, record, signal) =>
      (kind === "memberships" ? findMembership(record, signal) : fetchOne(kind, record, signal)).catch(
        (error: unknown) => {
          if (isRefusal(error) && error.status === 404) return undefined;
          throw error;
        },
      ),

    async estimateTotal(signal) {
      let total = 0;
      for (const path of ["/users/count", "/organizations?limit=1", "/organization_memberships?limit=1"]) {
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

import { type ClerkApi, ClerkApiError } from "../../../../shared/adapters/clerk-api.ts";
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

const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ClerkApiError && error.status === status;

export function createClerkDirectory(clerk: ClerkApi): Directory {
  async function fetchOne(kind: Kind, { id }: LiveRecord, signal: AbortSignal): Promise<AnySnapshot> {
    const reply = await clerk.get(`${LISTS[kind].path}/${encodeURIComponent(id)}`, signal);
    const snapshot = reply.read(LISTS[kind].reader, reply.body);
    if (snapshot?.id !== id) throw new ClerkApiError(`Clerk's reply about ${id} is not that record`);
    return snapshot;
  }

  // Clerk has no route for one membership, so it is looked for among its user's.
  async function findMembership(record: LiveRecord, signal: AbortSignal): Promise<AnySnapshot | undefined> {
    const path = `/users/${encodeURIComponent(record.identityProviderUserId ?? "")}/organization_memberships`;
    let place: Place | null = null;
    do {
      const { reply, records, next } = await walk(clerk, path, place, signal);
      const found = records.find(({ id }) => id === record.id);
      if (found)
        return reply.read(readMembership, { public_user_data: { user_id: record.identityProviderUserId }, ...found });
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
        if (kind !== "users" && cursor === null && hasStatus(error, 403)) return "off";
        throw error;
      }
    },

    lookUp: (kind, record, signal) =>
      (kind === "memberships" ? findMembership(record, signal) : fetchOne(kind, record, signal)).catch(
        (error: unknown) => {
          if (hasStatus(error, 404)) return undefined;
          throw error;
        },
      ),

    async estimateTotal(signal) {
      let total = 0;
      for (const path of ["/users/count", "/organizations?limit=1", "/organization_memberships?limit=1"]) {
        try {
          total += Number(objectOf((await clerk.get(path, signal)).body).total_count) || 0;
        } catch (error) {
          if (!hasStatus(error, 403) && !hasStatus(error, 404)) throw error;
        }
      }
      return total;
    },
  };
}

import { NotFoundError } from "@rosterd/kernel/errors";
import type { Page } from "./ports.ts";

/** Reads what belongs to the user or organization that a route names. `read` is given Clerk's id. */
export type ReadUnder = <T>(
  id: string,
  read: (clerkId: string) => Promise<T>,
  isNothing: (found: T) => boolean,
) => Promise<T>;

export interface Owners {
  /** By our id or Clerk's. */
  underUser: ReadUnder;
  underOrganization: ReadUnder;
}

export const isEmptyPage = ({ items }: Page<unknown>): boolean => items.length === 0;

/** A record may arrive before its owner, so the owner is looked for only when nothing is found. */
export function createReadUnder(
  what: string,
  findOwner: (
    id: string,
  ) => Promise<{ id: string; identityProviderUserId?: string; deletedAt: string | null } | undefined>,
): ReadUnder {
  return async (id, read, isNothing) => {
    const found = await read(id);
    if (!isNothing(found)) return found;
    const owner = await findOwner(id);
    if (!owner || owner.deletedAt) throw new NotFoundError(what);
    const clerkId = owner.identityProviderUserId ?? owner.id;
    return clerkId === id ? found : read(clerkId);
  };
}

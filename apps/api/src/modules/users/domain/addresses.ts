/**
 * Deleting a user also erases what names them only by an email address, such as an invitation.
 * Anyone can add any address to their account, so only verified addresses count. Every address that the user has ever
 * verified counts, since that is the only set which does not depend on the order of delivery.
 */
import { digestOf } from "#mirror/domain/address.ts";
import type { Cascade, Decision, LoadedRows } from "#mirror/domain/decision.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";
import { deletionOf, isInferred } from "#mirror/domain/tombstones.ts";
import type { UserProfile, UserRow } from "./user.ts";

export interface ErasedAddress {
  digest: string;
  /** Clerk's id. */
  userId: string;
}

const verifiedPrimaryOf = (user: Partial<UserProfile> | undefined): string | undefined =>
  (user?.emailVerified && user.email?.toLowerCase()) || undefined;

function verifiedAddressesOf(...users: (Partial<UserProfile> | undefined)[]): string[] {
  const all = users.flatMap((user) => [verifiedPrimaryOf(user) ?? [], user?.otherVerifiedEmails ?? []].flat());
  return [...new Set(all.map((address) => address.toLowerCase()))].sort();
}

/** Remembers the addresses of a live user, from a stale snapshot too, and erases those of a deleted user. */
export function decideAddresses(
  { id, source, action, snapshot }: MirrorEvent<UserProfile>,
  before: UserRow | undefined,
  after: UserRow,
  rows: LoadedRows,
): Partial<Decision> {
  const addresses = verifiedAddressesOf(before, snapshot?.fields);
  const deletion = deletionOf([after]);
  if (!deletion) {
    const others = addresses.filter((address) => address !== verifiedPrimaryOf(after));
    if (others.join() === after.otherVerifiedEmails.join()) return {};
    return { rows: [{ table: "user", id, row: { ...after, otherVerifiedEmails: others } }] };
  }
  // A webhook that arrives after the delete has addresses which the delete could not know.
  if (action !== "delete" && source !== "webhook") return {};
  const cascades: Cascade[] = addresses.map((address) => ({
    parent: "address",
    id: digestOf(address),
    address,
    ...deletion,
  }));
  const erased = cascades.map(({ id: digest }): ErasedAddress => ({ digest, userId: id }));
  // A repair got here first, and left only the digests of the addresses. The delete event now ends their records too.
  const noted =
    action === "delete" && isInferred(before) ? rows<{ digests: string[] }>("addressesOfUser", id) : undefined;
  for (const digest of noted?.digests ?? []) cascades.push({ parent: "address", id: digest, ...deletion });
  return { cascades, rows: erased.map((row) => ({ table: "address", row })) };
}

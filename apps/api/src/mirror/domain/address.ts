/**
 * Some records name a person only by an email address, as an invitation does. Such a record has the parent "address",
 * which is no kind and has no table of records. An address counts as deleted when a user who had verified it is deleted.
 */
import { hash } from "node:crypto";
import type { Deletion } from "./tombstones.ts";

/** How an email address is recognized once it has been erased, and in a key. It is stored: never change it. */
export const digestOf = (address: string): string => hash("sha256", address.toLowerCase(), "base64url");

/** What a batch loads for an address: the deletes of the users who had it, earliest first. */
export interface AddressErasures {
  deletions: Deletion[];
}

/** The deletes that reach something which was made at this time. A person can be invited again after their delete. */
export function deletionsSince(address: AddressErasures | undefined, madeAt: string | null | undefined): Deletion[] {
  return (address?.deletions ?? []).filter(({ deletedAt }) => !madeAt || madeAt <= deletedAt);
}

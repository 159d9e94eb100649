import { digestOf } from "#shared/domain/address.ts";
import { idOf, type Said } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";

/** Someone who is known by an address only. Erasing a user finds them by its digest. */
export interface Addressee {
  email: string | null;
  addressDigest: string | null;
}

export const NO_ADDRESSEE: Addressee = { email: null, addressDigest: null };

export function readAddressee({ email_address }: JsonObject): Said<Addressee> {
  const email = email_address === undefined ? undefined : idOf(email_address);
  return { email, addressDigest: email && digestOf(email) };
}

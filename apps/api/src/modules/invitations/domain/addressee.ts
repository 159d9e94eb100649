import { digestOf } from "#mirror/domain/address.ts";
import type { Said } from "#mirror/domain/read-snapshot.ts";
import { idOf } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";

/** Someone who is known by an address only. Erasing a user finds them by its digest. */
export interface Addressee {
  email: string | null;
  addressDigest: string | null;
}

export const ADDRESSEE_FIELDS = { email: "text", addressDigest: "text" } as const;

export function readAddressee({ email_address }: JsonObject): Said<Addressee> {
  const email = email_address === undefined ? undefined : idOf(email_address);
  return { email, addressDigest: email && digestOf(email) };
}

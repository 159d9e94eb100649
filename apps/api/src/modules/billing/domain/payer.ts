import { link, type Said } from "#mirror/domain/read-snapshot.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";

/** A user or an organization, never both. Clerk's API may give `payerId` alone. */
export interface Payer {
  payerId: string | null;
  identityProviderUserId: string | null;
  organizationId: string | null;
}

export const PAYER_FIELDS = { payerId: "text", identityProviderUserId: "text", organizationId: "text" } as const;
export const PAYER_PARENTS = { user: "identityProviderUserId", organization: "organizationId" } as const;

export function readPayer(data: JsonObject): Said<Payer> {
  const payer = objectOf(data.payer);
  const organizationId = link(payer.organization_id);
  return {
    payerId: link(data.payer_id) ?? link(payer.id),
    // An organization's payer may name a member too, who is not entitled by it, and whose delete must not end it.
    identityProviderUserId: organizationId ? undefined : link(payer.user_id),
    organizationId,
  };
}

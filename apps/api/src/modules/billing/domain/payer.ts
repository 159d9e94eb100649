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

export function describeOwnerless({ count, examples }: { count: number; examples: string[] }): string {
  const items = count === 1 ? "1 subscription item has" : `${count} subscription items have`;
  const ids = `${examples.join(", ")}${count > examples.length ? " and others" : ""}`;
  return `${items} no owner (${ids}): no record says which user or organization pays, so nobody is entitled`;
}

/** Where Clerk's API has the subscription of a user or an organization. */
export const subscriptionPathOf = (ownerId: string): string =>
  `/${ownerId.startsWith("org_") ? "organizations" : "users"}/${encodeURIComponent(ownerId)}/billing/subscription`;

import type { ClerkFields, Identified } from "./records.ts";

/** What lets a caller into an organization's route. */
export interface Standing extends ClerkFields, Identified {
  organizationId: string | null;
  identityProviderUserId: string | null;
  role: string | null;
  permissions: string[];
}

/** A slug. With "org:" or "user:" before it, only that payer's counts. */
export interface BillingAccess {
  plan?: string;
  feature?: string;
}

/** A member of an organization, by the mirror and not by the token, which outlives a removal. */
export interface MemberAccess extends BillingAccess {
  /** The route parameter that holds the organization's id, as ":id", or the session's active organization. */
  member: `:${string}` | "active";
  /** As Clerk writes them: "org:admin", "org:invoices:read". */
  role?: string;
  permission?: string;
  /** The admin token may call the route too. */
  orAdmin?: true;
}

/** A signed-in user who has this plan or feature themselves. */
export type PayerAccess = BillingAccess & { member?: undefined; orAdmin?: undefined } & (
    | { plan: string }
    | { feature: string }
  );

export type Access = "public" | "admin" | "session" | MemberAccess | PayerAccess;

export interface SignedInUser {
  kind: "user";
  /** Rosterd's id, usr_... */
  userId: string;
  identityProviderUserId: string;
  sessionId: string;
  /** Who is impersonating the user, when the session is an impersonation. */
  actorId?: string;
  /** On a route for members: the membership that let the caller in. */
  membership?: Standing;
}

export type Principal = { kind: "admin" } | SignedInUser;

/** In the key of a role or a permission, Clerk takes "org:" to be optional. */
export const withOrgPrefix = (key: string): string => (key.startsWith("org:") ? key : `org:${key}`);

export const includesKey = (held: (string | null)[], wanted: string): boolean =>
  held.some((key) => key !== null && withOrgPrefix(key) === withOrgPrefix(wanted));

/** A plan's features decide `feature`, and they limit permissions. */
export const dependsOnFeatures = ({ feature, permission }: { feature?: string; permission?: string }): boolean =>
  feature !== undefined || permission !== undefined;

import type { ClerkFields, Identified } from "./records.ts";

/** What lets a caller into an organization's route. */
export interface Standing extends ClerkFields, Identified {
  organizationId: string | null;
  identityProviderUserId: string | null;
  role: string | null;
  permissions: string[];
}

/** A member of an organization, by the mirror and not by the token, which outlives a removal. */
export interface MemberAccess {
  /** The route parameter that holds the organization's id, as ":id", or the session's active organization. */
  member: `:${string}` | "active";
  /** As Clerk writes them: "org:admin", "org:invoices:read". */
  role?: string;
  permission?: string;
  /** The admin token may call the route too. */
  orAdmin?: true;
}

export type Access = "public" | "admin" | "session" | MemberAccess;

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

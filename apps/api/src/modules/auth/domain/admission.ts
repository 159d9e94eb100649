import { ForbiddenError, NotFoundError, UnauthorizedError } from "@rosterd/kernel/errors";
import {
  type Access,
  type BillingAccess,
  includesKey,
  type MemberAccess,
  type Standing,
} from "#shared/domain/access.ts";
import { findLacking, type Holdings } from "#shared/domain/entitlements.ts";
import type { Identified } from "#shared/domain/records.ts";

export interface Account extends Identified {
  banned: boolean;
  deprovisioned: boolean;
}

export interface Session {
  id: string;
  identityProviderUserId: string;
  actorId: string | undefined;
  activeOrganizationId: string | undefined;
}

// A token lives for about a minute, so it can outlast a sign-out, a delete or a ban. The mirror has the last word.
export function admitUser(user: Account, isSessionOver: boolean): void {
  if (user.deletedAt) throw new UnauthorizedError("Invalid session token", { reason: "user_deleted" });
  if (user.banned) throw new ForbiddenError("This user is banned", { reason: "user_banned" });
  // A lock is not held against a session: a stranger's wrong passwords can cause one.
  if (user.deprovisioned) throw new ForbiddenError("This user is deprovisioned", { reason: "user_deprovisioned" });
  if (isSessionOver) throw new UnauthorizedError("Invalid session token", { reason: "session_ended" });
}

export function admitMember(
  membership: Standing | undefined,
  { role, permission }: Pick<MemberAccess, "role" | "permission">,
): Standing {
  // An outsider is not told that the organization exists.
  if (!membership) throw new NotFoundError("Organization");
  if (role !== undefined && !includesKey([membership.role], role))
    throw new ForbiddenError(`This needs the role ${role}`);
  if (permission !== undefined && !includesKey(membership.permissions, permission)) {
    throw new ForbiddenError(`This needs the permission ${permission}`);
  }
  return membership;
}

export const needsBilling = ({ plan, feature }: BillingAccess): boolean => plan !== undefined || feature !== undefined;

export function admitPayer(holdings: Holdings, access: BillingAccess): void {
  const lacking = findLacking(holdings, access);
  if (lacking) throw new ForbiddenError(`This needs ${lacking}`, { reason: "not_entitled" });
}

/** A role with no organization to have it in, or an empty object, must not come to mean any session. */
export function isStated(access: Access | undefined): access is Access {
  if (typeof access !== "object") return access === "public" || access === "admin" || access === "session";
  const { role, permission } = access as Partial<MemberAccess>;
  return access.member !== undefined || (needsBilling(access) && role === undefined && permission === undefined);
}

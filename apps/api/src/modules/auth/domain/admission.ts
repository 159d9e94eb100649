import { ForbiddenError, NotFoundError, UnauthorizedError } from "@rosterd/kernel/errors";
import type { MemberAccess, Standing } from "#shared/domain/access.ts";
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

// A token lives for about a minute, so it can outlast a delete or a ban. The mirror has the last word.
export function admitUser(user: Account): void {
  if (user.deletedAt) throw new UnauthorizedError("Invalid session token", { reason: "user_deleted" });
  if (user.banned) throw new ForbiddenError("This user is banned", { reason: "user_banned" });
  // A lock is not held against a session: a stranger's wrong passwords can cause one.
  if (user.deprovisioned) throw new ForbiddenError("This user is deprovisioned", { reason: "user_deprovisioned" });
}

export function admitMember(membership: Standing | undefined, { role, permission }: MemberAccess): Standing {
  // An outsider is not told that the organization exists.
  if (!membership) throw new NotFoundError("Organization");
  if (role && membership.role !== role) throw new ForbiddenError(`This needs the role ${role}`);
  if (permission && !membership.permissions.includes(permission)) {
    throw new ForbiddenError(`This needs the permission ${permission}`);
  }
  return membership;
}

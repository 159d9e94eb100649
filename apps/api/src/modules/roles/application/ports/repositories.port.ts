import type { Repository } from "#shared/application/mirror.ts";
import type { Claims } from "../../domain/conditions.ts";
import type { PermissionProfile } from "../../domain/permission.ts";
import type { RoleProfile } from "../../domain/role.ts";

export interface RoleRepositories {
  roles: Repository<RoleProfile>;
  permissions: Repository<PermissionProfile>;
  /** Inside a unit of work: a role or a permission has had this key. */
  noteKey(seen: { id: string; key: string }): void;
  /** Undefined for a user who could have no token: one who is deleted or barred. */
  findClaims(clerkUserId: string, organizationId: string | undefined): Promise<Claims | undefined>;
}

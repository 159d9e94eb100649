import type { ListableRecords } from "#mirror/application/ports.ts";
import type { Claims } from "../../domain/conditions.ts";
import type { Permission } from "../../domain/permission.ts";
import type { Role } from "../../domain/role.ts";

export interface RoleRepositories {
  roles: ListableRecords<Role>;
  permissions: ListableRecords<Permission>;
  /** Undefined for a user who could have no token: one who is deleted or barred. */
  findClaims(clerkUserId: string, organizationId: string | undefined): Promise<Claims | undefined>;
}

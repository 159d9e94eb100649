import type { ListableRecords } from "#mirror/application/ports.ts";
import type { Permission } from "../../domain/permission.ts";
import type { Role } from "../../domain/role.ts";

export interface RoleRepositories {
  roles: ListableRecords<Role>;
  permissions: ListableRecords<Permission>;
}

import { PageQuerySchema } from "@rosterd/contracts/common";
import { PermissionResponseSchema, RoleResponseSchema } from "@rosterd/contracts/roles";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import type { RoleRepositories } from "../../application/ports/repositories.port.ts";

const common = { tags: ["Roles"], query: PageQuerySchema };

export function rolesRoutes({ roles, permissions }: RoleRepositories): Routes {
  return async (app) => {
    addList(
      app,
      { ...common, url: "/v1/roles", operationId: "listRoles", summary: "List roles", item: RoleResponseSchema },
      (page) => roles.list({}, page),
    );
    addList(
      app,
      {
        ...common,
        url: "/v1/permissions",
        operationId: "listPermissions",
        summary: "List permissions",
        item: PermissionResponseSchema,
      },
      (page) => permissions.list({}, page),
    );
  };
}

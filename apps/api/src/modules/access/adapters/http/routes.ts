import { MemberPermissionsResponseSchema } from "@rosterd/contracts/access";
import { PageQuerySchema } from "@rosterd/contracts/common";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import type { ExplainPermissions } from "../../application/use-cases/explain-permissions.ts";

export function accessRoutes(explainPermissions: ExplainPermissions): Routes {
  return async (app) =>
    addList(
      app,
      {
        url: "/v1/users/:id/permissions",
        operationId: "listUserPermissions",
        summary: "Explain a user's permissions in each organization",
        tags: ["Users"],
        query: PageQuerySchema,
        item: MemberPermissionsResponseSchema,
      },
      (page, id) => explainPermissions(id, page),
    );
}

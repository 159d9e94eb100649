import { PageQuerySchema } from "@rosterd/contracts/common";
import { DirectoryGroupResponseSchema } from "@rosterd/contracts/directory-groups";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import { isEmptyPage, type ReadUnder } from "#shared/application/owners.ts";
import type { ListGroups } from "../postgres/list-groups.ts";

const common = { tags: ["Directory groups"], query: PageQuerySchema, item: DirectoryGroupResponseSchema };

export function directoryGroupsRoutes(listGroups: ListGroups, underUser: ReadUnder): Routes {
  return async (app) => {
    addList(
      app,
      { ...common, url: "/v1/directory-groups", operationId: "listDirectoryGroups", summary: "List directory groups" },
      (page) => listGroups(page),
    );
    addList(
      app,
      {
        ...common,
        url: "/v1/users/:id/directory-groups",
        operationId: "listUserDirectoryGroups",
        summary: "List the directory groups that a user is in",
      },
      (page, id) => underUser(id, (clerkId) => listGroups(page, clerkId), isEmptyPage),
    );
  };
}

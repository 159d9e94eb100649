import { IdParamsSchema, PageOf } from "@rosterd/contracts/common";
import {
  GetUserQuerySchema,
  ListUsersQuerySchema,
  MeResponseSchema,
  UserResponseSchema,
} from "@rosterd/contracts/users";
import { type Routes, signedInUser } from "#shared/adapters/http.ts";
import { strictFilters } from "#shared/adapters/lists.ts";
import type { UserRepository } from "../../application/ports/user-repository.port.ts";
import type { EnsureUser } from "../../application/use-cases/ensure-user.ts";
import type { GetUser } from "../../application/use-cases/get-user.ts";

interface Dependencies {
  getUser: GetUser;
  ensureUser: EnsureUser;
  listUsers: UserRepository["list"];
}

const tags = ["Users"];

export function usersRoutes({ getUser, ensureUser, listUsers }: Dependencies): Routes {
  return async (app) => {
    app.get(
      "/v1/users",
      {
        config: { access: "admin" },
        preValidation: strictFilters,
        schema: {
          operationId: "listUsers",
          summary: "List or search users, newest first",
          tags,
          querystring: ListUsersQuerySchema,
          response: { 200: PageOf(UserResponseSchema) },
        },
      },
      (request) => listUsers(request.query),
    );

    app.get(
      "/v1/users/:id",
      {
        config: { access: "admin" },
        schema: {
          operationId: "getUser",
          summary: "Get a user by Rosterd's id or Clerk's",
          tags,
          params: IdParamsSchema,
          querystring: GetUserQuerySchema,
          response: { 200: UserResponseSchema },
        },
      },
      ({ params, query }) => getUser({ id: params.id, includeDeleted: query.includeDeleted }),
    );

    // The response schema is what leaves out privateMetadata.
    app.get(
      "/v1/me",
      {
        config: { access: "session" },
        schema: { operationId: "getMe", summary: "Get the signed-in user", tags, response: { 200: MeResponseSchema } },
      },
      (request) => ensureUser(signedInUser(request).identityProviderUserId),
    );
  };
}

import { ListSessionsQuerySchema, SessionResponseSchema } from "@rosterd/contracts/sessions";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import { isEmptyPage, type ReadUnder } from "#shared/application/owners.ts";
import type { SessionRepository } from "../../application/ports/session-repository.port.ts";

export function sessionsRoutes(sessions: SessionRepository, underUser: ReadUnder): Routes {
  return async (app) =>
    addList(
      app,
      {
        url: "/v1/users/:id/sessions",
        operationId: "listSessions",
        summary: "List a user's sessions",
        tags: ["Users"],
        query: ListSessionsQuerySchema,
        item: SessionResponseSchema,
      },
      ({ status, ...page }, id) =>
        underUser(id, (identityProviderUserId) => sessions.list({ identityProviderUserId, status }, page), isEmptyPage),
    );
}

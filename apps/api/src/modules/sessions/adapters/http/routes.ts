import { ListSessionsQuerySchema, SessionResponseSchema } from "@rosterd/contracts/sessions";
import type { ListableRecords } from "#mirror/application/ports.ts";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import { isEmptyPage, type ReadUnder } from "#shared/application/owners.ts";
import type { Session } from "../../domain/session.ts";

export function sessionsRoutes(sessions: ListableRecords<Session>, underUser: ReadUnder): Routes {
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

import { ChangesResponseSchema, ListChangesQuerySchema } from "@rosterd/contracts/changes";
import { GoneResponseSchema } from "@rosterd/contracts/system";
import type { Routes } from "#shared/adapters/http.ts";
import { knownParameters } from "#shared/adapters/lists.ts";
import type { ListChanges } from "../../application/use-cases/list-changes.ts";

export function feedRoutes(listChanges: ListChanges, draining: AbortSignal): Routes {
  return async (app) => {
    app.get(
      "/v1/changes",
      {
        config: { access: "admin", waits: true },
        preValidation: knownParameters,
        schema: {
          operationId: "listChanges",
          summary: "Read the change feed, oldest first",
          tags: ["Changes"],
          querystring: ListChangesQuerySchema,
          response: { 200: ChangesResponseSchema, 410: GoneResponseSchema },
        },
      },
      ({ query: { cursor, limit = 100, types, wait = 0 } }, reply) => {
        const over = new AbortController();
        const timer = setTimeout(() => over.abort(), wait * 1000);
        reply.raw.once("close", () => over.abort());
        const until = wait > 0 ? AbortSignal.any([over.signal, draining]) : undefined;
        return listChanges({ cursor, limit, types: types?.split(",").map((type) => type.trim()), until }).finally(() =>
          clearTimeout(timer),
        );
      },
    );
  };
}

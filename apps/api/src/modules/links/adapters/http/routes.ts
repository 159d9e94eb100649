import {
  LinkProblemResponseSchema,
  type LinkResponse,
  LinksResponseSchema,
  ListLinkProblemsQuerySchema,
  RetryLinkProblemsRequestSchema,
  RetryLinkProblemsResponseSchema,
} from "@rosterd/contracts/links";
import { bodyIsOptional, type Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import type { ProblemStore } from "../../application/ports/stores.port.ts";

interface Dependencies {
  listLinks(): Promise<LinkResponse[]>;
  listProblems: ProblemStore["list"];
  retrySoon(table?: string): Promise<number>;
}

const tags = ["Links"];
const config = { access: "admin" } as const;

export function linksRoutes({ listLinks, listProblems, retrySoon }: Dependencies): Routes {
  return async (app) => {
    app.get(
      "/v1/links",
      {
        config,
        schema: {
          operationId: "listLinks",
          summary: "List the linked tables",
          tags,
          response: { 200: LinksResponseSchema },
        },
      },
      async () => ({ items: await listLinks(), hasMore: false }),
    );

    addList(
      app,
      {
        url: "/v1/links/problems",
        operationId: "listLinkProblems",
        summary: "List the rows that linked tables have refused",
        tags,
        item: LinkProblemResponseSchema,
        query: ListLinkProblemsQuerySchema,
      },
      listProblems,
    );

    app.post(
      "/v1/links/problems/retry",
      {
        config,
        preValidation: bodyIsOptional,
        schema: {
          operationId: "retryLinkProblems",
          summary: "Retry the problems of all links, or of one table, without waiting for their backoff",
          tags,
          body: RetryLinkProblemsRequestSchema,
          response: { 200: RetryLinkProblemsResponseSchema },
        },
      },
      async ({ body }) => ({ retried: await retrySoon(body.table) }),
    );
  };
}

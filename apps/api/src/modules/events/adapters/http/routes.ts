import { IdParamsSchema, PageOf } from "@rosterd/contracts/common";
import {
  DeadJobResponseSchema,
  ListDeadJobsQuerySchema,
  RetryJobsRequestSchema,
  RetryJobsResponseSchema,
} from "@rosterd/contracts/jobs";
import type { Routes } from "#shared/adapters/http.ts";
import { strictFilters } from "#shared/adapters/lists.ts";
import type { DeadJobs } from "../../application/ports/dead-jobs.port.ts";
import type { RetryDeadJobs } from "../../application/use-cases/retry-dead-jobs.ts";

const tags = ["Jobs"];
const config = { access: "admin" } as const;
const retried = { tags, response: { 200: RetryJobsResponseSchema } };

export function jobsRoutes({
  listDeadJobs,
  retryDeadJobs,
}: {
  listDeadJobs: DeadJobs["list"];
  retryDeadJobs: RetryDeadJobs;
}): Routes {
  return async (app) => {
    app.get(
      "/v1/jobs/dead",
      {
        config,
        preValidation: strictFilters,
        schema: {
          operationId: "listDeadJobs",
          summary: "List the jobs that have used up their retries",
          tags,
          querystring: ListDeadJobsQuerySchema,
          response: { 200: PageOf(DeadJobResponseSchema) },
        },
      },
      ({ query }) => listDeadJobs({ subscription: query.subscription }, query),
    );

    app.post(
      "/v1/jobs/:id/retry",
      { config, schema: { operationId: "retryJob", summary: "Retry a dead job", params: IdParamsSchema, ...retried } },
      ({ params }) => retryDeadJobs({ id: params.id }),
    );

    app.post(
      "/v1/jobs/retry",
      {
        config,
        schema: {
          operationId: "retryJobs",
          summary: "Retry all dead jobs, or a subscription's",
          body: RetryJobsRequestSchema,
          ...retried,
        },
      },
      ({ body }) => retryDeadJobs(body),
    );
  };
}

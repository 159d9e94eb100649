import { RunJobsQuerySchema, RunJobsResponseSchema, WaitingJobsResponseSchema } from "@rosterd/contracts/jobs";
import type { Routes } from "#shared/adapters/http.ts";
import { knownParameters } from "#shared/adapters/lists.ts";
import type { WaitingJobs } from "../../domain/waiting-jobs.ts";

const tags = ["Jobs"];

interface Dependencies {
  /** Tells whether all that was due was done in time. */
  runJobs(maxSeconds: number): Promise<boolean>;
  readWaitingJobs(): Promise<WaitingJobs>;
}

export function runJobsRoutes({ runJobs, readWaitingJobs }: Dependencies): Routes {
  return async (app) => {
    app.get(
      "/v1/jobs/waiting",
      {
        config: { access: "admin" },
        schema: {
          operationId: "getWaitingJobs",
          summary: "Count the work that is due and has not begun",
          tags,
          response: { 200: WaitingJobsResponseSchema },
        },
      },
      readWaitingJobs,
    );

    // A cron may post an empty form. The route reads no body.
    app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "buffer" }, async () => undefined);

    // Some cron services, Vercel's among them, can only send GET.
    for (const [method, operationId] of [
      ["POST", "runJobs"],
      ["GET", "runJobsFromCron"],
    ] as const) {
      app.route({
        method,
        url: "/v1/jobs/run",
        exposeHeadRoute: false,
        config: { access: "admin", takesCronSecret: true, waits: true },
        preValidation: knownParameters,
        schema: {
          operationId,
          summary: "Run the work that is due",
          description: "The bearer token is the admin token or CRON_SECRET.",
          tags,
          querystring: RunJobsQuerySchema,
          response: { 200: RunJobsResponseSchema },
        },
        handler: async ({ query: { maxSeconds = 20 } }) => ({ done: await runJobs(maxSeconds) }),
      });
    }
  };
}

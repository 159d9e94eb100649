import type { Database } from "@rosterd/database";
import type { SqsQueue } from "@rosterd/kernel";
import type { Routes } from "../../shared/adapters/http.ts";
import { jobsRoutes } from "./adapters/http/routes.ts";
import { createDeadJobs } from "./adapters/jobs/dead-jobs.ts";
import {
  createSubscriptions,
  type Subscriptions,
  type SubscriptionsDependencies,
} from "./adapters/jobs/subscriptions.ts";
import { createSqsForwarder } from "./adapters/sqs/forwarder.ts";
import { createCompleteEventUseCase, type SubjectFinders } from "./application/use-cases/complete-event.ts";
import { createRetryDeadJobsUseCase } from "./application/use-cases/retry-dead-jobs.ts";

interface Dependencies extends SubjectFinders, Omit<SubscriptionsDependencies, "completeEvent"> {
  database: Database;
  sqs: SqsQueue | undefined;
}

export interface EventsModule extends Subscriptions {
  routes: Routes;
  countDeadJobs(): Promise<number>;
}

export function createEventsModule({ database, jobs, retry, sqs, ...finders }: Dependencies): EventsModule {
  const subscriptions = createSubscriptions({ jobs, retry, completeEvent: createCompleteEventUseCase(finders) });
  const deadJobs = createDeadJobs(database, jobs);
  if (sqs) subscriptions.subscribe(createSqsForwarder(sqs));

  return {
    ...subscriptions,
    routes: jobsRoutes({ listDeadJobs: deadJobs.list, retryDeadJobs: createRetryDeadJobsUseCase({ deadJobs }) }),
    countDeadJobs: deadJobs.count,
  };
}

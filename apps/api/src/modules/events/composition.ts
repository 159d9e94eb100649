import type { Database } from "@rosterd/database";
import type { SqsQueue } from "@rosterd/kernel";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import { changeTypesOf } from "#shared/application/mirror.ts";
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

interface Dependencies extends SubjectFinders, Omit<SubscriptionsDependencies, "completeEvent" | "changeTypes"> {
  database: Database;
}

export interface EventsModule extends Subscriptions, BuiltInModule {
  /** Once the mirrors are built. */
  forwardTo(sqs: SqsQueue, types: string[]): void;
  countDeadJobs(): Promise<number>;
}

export function createEventsModule({ database, jobs, retry, changeLog, ...finders }: Dependencies): EventsModule {
  const changeTypes = (): string[] => changeTypesOf(finders.mirrors());
  const subscriptions = createSubscriptions({
    jobs,
    retry,
    changeLog,
    changeTypes,
    completeEvent: createCompleteEventUseCase(finders),
  });
  const deadJobs = createDeadJobs(database, jobs);

  return {
    ...subscriptions,
    routes: jobsRoutes({ listDeadJobs: deadJobs.list, retryDeadJobs: createRetryDeadJobsUseCase({ deadJobs }) }),
    forwardTo: (sqs, types) => subscriptions.subscribe(createSqsForwarder(sqs, finders.mirrors(), types)),
    countDeadJobs: deadJobs.count,
  };
}

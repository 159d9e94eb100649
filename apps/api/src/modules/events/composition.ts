import type { Database } from "@rosterd/database";
import type { SqsQueue } from "@rosterd/kernel";
import { changeTypesOf } from "#mirror/domain/kind.ts";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import type { Subscribe } from "#shared/application/ports.ts";
import { jobsRoutes } from "./adapters/http/routes.ts";
import { runJobsRoutes } from "./adapters/http/run-routes.ts";
import { createDeadJobs } from "./adapters/jobs/dead-jobs.ts";
import { createSubscribe, type SubscriptionsDependencies } from "./adapters/jobs/subscriptions.ts";
import { createSqsForwarder } from "./adapters/sqs/forwarder.ts";
import { createCompleteEventUseCase, type SubjectFinders } from "./application/use-cases/complete-event.ts";
import { createRetryDeadJobsUseCase } from "./application/use-cases/retry-dead-jobs.ts";
import { checkWaitingJobs, summarizeWaitingJobs, type WaitingJobs } from "./domain/waiting-jobs.ts";

interface Dependencies extends SubjectFinders, Omit<SubscriptionsDependencies, "completeEvent" | "changeTypes"> {
  database: Database;
}

export interface EventsModule extends BuiltInModule {
  subscribe: Subscribe;
  forwardTo(sqs: SqsQueue, types: string[]): void;
  countDeadJobs(): Promise<number>;
}

export function createEventsModule({ database, jobs, retry, queueJobsFor, ...finders }: Dependencies): EventsModule {
  const changeTypes = changeTypesOf(finders.records.map(({ kind }) => kind));
  const subscribe = createSubscribe({
    jobs,
    retry,
    queueJobsFor,
    changeTypes,
    completeEvent: createCompleteEventUseCase(finders),
  });
  const deadJobs = createDeadJobs(database, jobs);
  const readWaitingJobs = (): Promise<WaitingJobs> => jobs.countWaiting().then(summarizeWaitingJobs);

  return {
    subscribe,
    async routes(app) {
      await app.register(
        jobsRoutes({ listDeadJobs: deadJobs.list, retryDeadJobs: createRetryDeadJobsUseCase({ deadJobs }) }),
      );
      await app.register(runJobsRoutes({ runJobs: jobs.runDue, readWaitingJobs }));
    },
    readStatus: async () => ({ waitingJobs: await readWaitingJobs() }),
    runChecks: async () => [{ name: "jobs", ...checkWaitingJobs(await readWaitingJobs()) }],
    forwardTo: (sqs, types) => subscribe(createSqsForwarder(sqs, changeTypes, types)),
    countDeadJobs: deadJobs.count,
  };
}

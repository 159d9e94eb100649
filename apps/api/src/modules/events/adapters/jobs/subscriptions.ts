import type { JobContext, JobQueue } from "@rosterd/database";
import { logger, meter, reportError, withinTimeLimit, withSpan } from "@rosterd/kernel";
import type { EventJob, Subscribers } from "#mirror/adapters/publisher.ts";
import type { Subscribe, Subscription } from "#shared/application/ports.ts";
import type { EventType, QueuedEvent } from "#shared/domain/events.ts";
import type { CompleteEvent } from "../../application/use-cases/complete-event.ts";
import { withoutEventData } from "../../domain/handler-error.ts";
import { checkSubscription } from "../../domain/subscription.ts";

export const QUEUE_PREFIX = "subscription.";
const HANDLER_TIMEOUT_MS = 60_000;

export interface SubscriptionsDependencies extends Pick<Subscribers, "queueJobsFor"> {
  jobs: JobQueue;
  completeEvent: CompleteEvent;
  changeTypes: string[];
  retry: { limit: number; delaySeconds: number };
}

/** Each subscription has a queue of its own, so it retries, lags and dies alone. */
export function createSubscribe({
  jobs,
  queueJobsFor,
  completeEvent,
  changeTypes,
  retry,
}: SubscriptionsDependencies): Subscribe {
  const attempts = meter().createCounter("rosterd.subscription.attempts", { description: "Calls of event handlers" });

  async function run(subscription: Subscription<EventType>, event: QueuedEvent, job: JobContext): Promise<void> {
    const line = { subscription: subscription.name, eventId: event.id, eventType: event.type, attempt: job.attempt };
    try {
      const complete = await completeEvent(event);
      await withinTimeLimit(HANDLER_TIMEOUT_MS, "The handler took over a minute", job.signal, (signal) =>
        subscription.handle(complete, { attempt: job.attempt, signal }),
      ).catch((error: unknown) => {
        throw withoutEventData(error, complete);
      });
      attempts.add(1, { subscription: subscription.name, outcome: "handled" });
      logger.info(line, "subscription.handled");
    } catch (err) {
      // An attempt that was told to stop is not counted, so it cannot be the last.
      const isDead = !job.signal.aborted && job.attempt > (subscription.retry ?? retry).limit;
      attempts.add(1, { subscription: subscription.name, outcome: isDead ? "dead" : "retrying" });
      logger[isDead ? "error" : "warn"]({ ...line, err }, isDead ? "subscription.dead" : "subscription.retrying");
      if (isDead) reportError(err, { source: "job", queue: QUEUE_PREFIX + subscription.name });
      throw err;
    }
  }

  return (typed) => {
    const subscription = typed as unknown as Subscription<EventType>;
    const { name } = subscription;
    const types = [...new Set([subscription.on].flat())];
    checkSubscription(name, types, changeTypes);
    attempts.add(0, { subscription: name, outcome: "dead" });
    const queue = jobs.define<EventJob>({
      name: QUEUE_PREFIX + name,
      concurrency: 20,
      startsOver: true,
      retryLimit: (subscription.retry ?? retry).limit,
      retryDelaySeconds: retry.delaySeconds,
      maxRetryDelaySeconds: subscription.retry?.maxDelaySeconds ?? 3600,
      handle: ({ event, trace }, job) =>
        withSpan(`subscription ${name}`, () => run(subscription, event as QueuedEvent, job), { from: trace }),
    });
    queueJobsFor(types, queue);
  };
}

import { randomUUID } from "node:crypto";
import { afterCommit, type JobContext, type JobQueue, type QueueHandle } from "@rosterd/database";
import { captureTrace, logger, meter, type TraceCarrier, withinTimeLimit, withSpan } from "@rosterd/kernel";
import type { PublishRows } from "#shared/adapters/publish-rows.ts";
import type { PublishChange, Subscribe, Subscription } from "#shared/application/ports.ts";
import type { EventType, QueuedEvent } from "#shared/domain/events.ts";
import type { CompleteEvent } from "../../application/use-cases/complete-event.ts";
import { withoutEventData } from "../../domain/handler-error.ts";
import { checkSubscription } from "../../domain/subscription.ts";

export const QUEUE_PREFIX = "subscription.";
const HANDLER_TIMEOUT_MS = 60_000;

export interface EventJob {
  event: QueuedEvent;
  trace: TraceCarrier;
}

/** The same, made by the database. */
const jobSql = (type: EventType): string => `jsonb_build_object('trace', trace, 'event', jsonb_build_object(
  'id', gen_random_uuid(), 'type', '${type}', 'source', source, 'subjectId', subject_id,
  'occurredAt', to_char(now(), 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')))`;

export interface Subscriptions {
  subscribe: Subscribe;
  publishChange: PublishChange;
  publishRows: PublishRows;
  /** Inside the unit of work that records the delivery. */
  publishDelivery(delivery: { id: string; type: string; subjectId: string | null }): Promise<void>;
}

export interface SubscriptionsDependencies {
  jobs: JobQueue;
  completeEvent: CompleteEvent;
  changeTypes(): string[];
  retry: { limit: number; delaySeconds: number };
}

/** Each subscription has a queue of its own, so it retries, lags and dies alone. */
export function createSubscriptions({
  jobs,
  completeEvent,
  changeTypes,
  retry,
}: SubscriptionsDependencies): Subscriptions {
  const queuesByType = new Map<string, QueueHandle<EventJob>[]>();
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
      const isDead = job.attempt > (subscription.retry ?? retry).limit;
      attempts.add(1, { subscription: subscription.name, outcome: isDead ? "dead" : "retrying" });
      logger[isDead ? "error" : "warn"]({ ...line, err }, isDead ? "subscription.dead" : "subscription.retrying");
      throw err;
    }
  }

  async function publish(type: string, describe: () => Omit<QueuedEvent, "type" | "occurredAt">): Promise<void> {
    const queues = queuesByType.get(type);
    if (!queues) return;
    const event = { ...describe(), type: type as EventType, occurredAt: new Date().toISOString() };
    await Promise.all(queues.map((queue) => queue.addToUnit({ event, trace: captureTrace() })));
  }

  return {
    subscribe(typed) {
      const subscription = typed as unknown as Subscription<EventType>;
      const { name } = subscription;
      const types = [...new Set([subscription.on].flat())];
      checkSubscription(name, types, changeTypes());
      attempts.add(0, { subscription: name, outcome: "dead" });
      const queue = jobs.define<EventJob>({
        name: QUEUE_PREFIX + name,
        concurrency: 20,
        retryLimit: (subscription.retry ?? retry).limit,
        retryDelaySeconds: retry.delaySeconds,
        maxRetryDelaySeconds: subscription.retry?.maxDelaySeconds ?? 3600,
        handle: ({ event, trace }, job) =>
          withSpan(`subscription ${name}`, () => run(subscription, event, job), { from: trace }),
      });
      for (const type of types) queuesByType.set(type, [...(queuesByType.get(type) ?? []), queue]);
    },
    publishChange: ({ type, source, subjectId }) => publish(type, () => ({ id: randomUUID(), source, subjectId })),
    publishRows: {
      sql(type, rows) {
        const queues = queuesByType.get(type) ?? [];
        const jobs = queues.map((queue, n) => `, queued_${n} as (${queue.addEachSql("select job from raised")})`);
        return `, raised as materialized (select ${jobSql(type)} as job from ${rows})${jobs.join("")}`;
      },
      expect(type) {
        for (const queue of queuesByType.get(type) ?? []) afterCommit(queue.wake);
      },
    },
    publishDelivery: ({ id, type, subjectId }) =>
      publish(`clerk:${type}`, () => ({ id, source: "webhook", subjectId })),
  };
}

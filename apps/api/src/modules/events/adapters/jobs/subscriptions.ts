import { randomUUID } from "node:crypto";
import { afterCommit, type JobContext, type JobQueue, type QueueHandle } from "@rosterd/database";
import {
  captureTrace,
  logger,
  meter,
  reportError,
  type TraceCarrier,
  withinTimeLimit,
  withSpan,
} from "@rosterd/kernel";
import type { ChangeLog, PublishRows } from "#shared/adapters/publish-rows.ts";
import type { PublishChange, Subscribe, Subscription } from "#shared/application/ports.ts";
import type { EventType, QueuedEvent } from "#shared/domain/events.ts";
import { isoTime } from "#shared/domain/iso-time.ts";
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
const eventSql = (type: EventType): string => `jsonb_build_object(
  'id', gen_random_uuid(), 'type', '${type}', 'source', source, 'subjectId', subject_id,
  'occurredAt', to_char(now(), 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))`;
const JOBS_SQL = "select jsonb_build_object('trace', trace, 'event', event) from raised";

export interface Subscriptions {
  subscribe: Subscribe;
  publishChange: PublishChange;
  publishRows: PublishRows;
  /** Inside the unit of work that records the delivery. */
  publishDelivery(delivery: { id: string; type: string; subjectId: string | null }): Promise<void>;
}

export interface SubscriptionsDependencies {
  jobs: JobQueue;
  changeLog: ChangeLog;
  completeEvent: CompleteEvent;
  changeTypes(): string[];
  retry: { limit: number; delaySeconds: number };
}

/** Each subscription has a queue of its own, so it retries, lags and dies alone. */
export function createSubscriptions({
  jobs,
  changeLog,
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
      if (isDead) reportError(err, { source: "job", queue: QUEUE_PREFIX + subscription.name });
      throw err;
    }
  }

  async function queueJobs(event: QueuedEvent): Promise<void> {
    for (const queue of queuesByType.get(event.type) ?? []) await queue.addToUnit({ event, trace: captureTrace() });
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
    publishChange({ type, source, subjectId }) {
      const change = { id: randomUUID(), type, source, subjectId, occurredAt: isoTime(Date.now()) };
      changeLog.add(change);
      return queueJobs(change);
    },
    publishRows: {
      sql(type, rows) {
        const inserts = [
          changeLog.addEachSql("raised"),
          ...(queuesByType.get(type) ?? []).map((queue) => queue.addEachSql(JOBS_SQL)),
        ];
        return `, raised as materialized (select ${eventSql(type)} as event, trace from ${rows})
          ${inserts.map((insert, n) => `, added_${n} as (${insert})`).join("")}`;
      },
      expect(type) {
        changeLog.expect();
        for (const queue of queuesByType.get(type) ?? []) afterCommit(queue.wake);
      },
    },
    async publishDelivery({ id, type: clerkType, subjectId }) {
      const type = `clerk:${clerkType}` as const;
      if (queuesByType.has(type))
        await queueJobs({ id, type, source: "webhook", subjectId, occurredAt: new Date().toISOString() });
    },
  };
}

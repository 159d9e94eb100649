import { countDeadJobs, type JobQueue, listDeadJobs, type Queryable } from "@rosterd/database";
import type { EventJob } from "#mirror/adapters/publisher.ts";
import type { DeadJobs } from "../../application/ports/dead-jobs.port.ts";
import { QUEUE_PREFIX } from "./subscriptions.ts";

export function createDeadJobs(database: Queryable, jobs: JobQueue): DeadJobs {
  return {
    count: () => countDeadJobs(database, QUEUE_PREFIX),

    async list({ id, subscription }, pageRequest) {
      const filter = { queuePrefix: QUEUE_PREFIX, queue: subscription && QUEUE_PREFIX + subscription, id };
      const page = await listDeadJobs<EventJob>(database, filter, pageRequest);
      const items = page.items.map(({ queue, data: { event }, ...job }) => ({
        ...job,
        subscription: queue.slice(QUEUE_PREFIX.length),
        eventId: event.id,
        eventType: event.type,
        subjectId: event.subjectId,
      }));
      return { ...page, items };
    },

    async retry(dead) {
      for (const name of new Set(dead.map(({ subscription }) => subscription))) {
        const ids = dead.flatMap(({ id, subscription }) => (subscription === name ? id : []));
        await jobs.retry(QUEUE_PREFIX + name, ids);
      }
    },
  };
}

import { randomUUID } from "node:crypto";
import type { QueueHandle, Statement } from "@rosterd/database";
import type { TraceCarrier } from "@rosterd/kernel";
import type { QueuedEvent } from "#shared/domain/events.ts";
import type { Decision, Notice } from "../domain/decision.ts";

/** What a subscriber's queue gets for each change or notice. */
export interface EventJob {
  event: QueuedEvent<string>;
  trace: TraceCarrier;
}

export interface Subscribers {
  /** From now on, each change or notice of these types queues a job, in the commit that raises it. */
  queueJobsFor(types: readonly string[], queue: QueueHandle<EventJob>): void;
  /** Calls the listener after each commit of this process that may have added a change to the feed. */
  onChanges(listener: () => void): void;
}

/** Writes a batch's changes to the log that the feed reads, and its jobs to the subscribers' queues. */
export interface Publisher extends Subscribers {
  publish(decisions: Decision[], traceOf: (index: number) => TraceCarrier, occurredAt: string): Statement[];
  /** Items of a WITH list that do the same inside the database, for each `subject_id`, `source` and `trace` of `rows`. */
  publishEachSql(type: string, rows: string): string;
  /** Call it once changes or notices of these types are committed. */
  wake(types: Iterable<string>, hasChanges: boolean): void;
}

// A row of the log holds many changes, as [id, type, source, subjectId, occurredAt]. The feed gives them their positions
// later, so writers never wait for each other here.
const ADD_CHANGES = "insert into rosterd.change_batches (size, occurred_at, changes)";
const FIELDS = ["id", "type", "source", "subjectId", "occurredAt"] as const;
const CHANGES_PER_ROW = 250;

export function createPublisher(): Publisher {
  const queuesByType = new Map<string, QueueHandle<EventJob>[]>();
  const listeners: (() => void)[] = [];
  const queuesOf = (type: string): QueueHandle<EventJob>[] => queuesByType.get(type) ?? [];

  return {
    queueJobsFor(types, queue) {
      for (const type of types) queuesByType.set(type, [...queuesOf(type), queue]);
    },
    onChanges: (listener) => void listeners.push(listener),

    publish(decisions, traceOf, occurredAt) {
      const logged: unknown[][] = [];
      const jobs = new Map<QueueHandle<EventJob>, EventJob[]>();
      for (const [index, decision] of decisions.entries()) {
        const queueJobs = ({ id, type, source, subjectId }: Notice): void => {
          for (const queue of queuesOf(type)) {
            const event = { id: id ?? randomUUID(), type, source, subjectId, occurredAt };
            if (!jobs.has(queue)) jobs.set(queue, []);
            jobs.get(queue)?.push({ event, trace: traceOf(index) });
          }
        };
        for (const { type, source, subjectId } of decision.changes) {
          const id = randomUUID();
          logged.push([id, type, source, subjectId, occurredAt]);
          queueJobs({ id, type, source, subjectId });
        }
        for (const notice of decision.notices) queueJobs(notice);
      }
      const values = [logged.length, occurredAt, JSON.stringify(logged)];
      return [
        ...(logged.length > 0 ? [{ name: "add changes", text: `${ADD_CHANGES} values ($1, $2, $3)`, values }] : []),
        ...[...jobs].map(([queue, each]) => queue.addStatement(each)),
      ];
    },

    publishEachSql(type, rows) {
      const addJobs = queuesOf(type).map((queue) =>
        queue.addEachSql("select jsonb_build_object('trace', trace, 'event', event) from raised"),
      );
      return `
        raised as materialized (
          select trace, jsonb_build_object('id', gen_random_uuid(), 'type', '${type}', 'source', source, 'subjectId', subject_id,
                                           'occurredAt', to_char(now(), 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')) as event
          from ${rows}
        ),
        logged as (
          ${ADD_CHANGES} select count(*), now(), json_agg(json_build_array(${FIELDS.map((field) => `event->'${field}'`)}))::text
          from (select event, (row_number() over () - 1) / ${CHANGES_PER_ROW} as part from raised) numbered group by part
        )
        ${addJobs.map((insert, n) => `, queued_${n} as (${insert})`).join("")}`;
    },

    wake(types, hasChanges) {
      for (const type of types) for (const queue of queuesOf(type)) queue.wake();
      if (hasChanges) for (const listener of listeners) listener();
    },
  };
}

import type { SqsQueue } from "@rosterd/kernel";
import type { Subscription } from "../../../../shared/application/ports.ts";
import { CHANGE_TYPES, type ChangeType } from "../../../../shared/domain/events.ts";

export function createSqsForwarder(sqs: SqsQueue): Subscription<ChangeType> {
  return {
    name: "sqs",
    on: CHANGE_TYPES,
    // An outage is not the event's fault, so this goes on for about a week before the job rests as dead.
    retry: { limit: 10_000, maxDelaySeconds: 60 },
    handle(event, { signal }) {
      const { id, type, source, subjectId, occurredAt } = event;
      const record = "user" in event ? event.user : "organization" in event ? event.organization : event.membership;
      const { privateMetadata: _private, version: _version, ...data } = record;
      const body = { id, type, source, subjectId, occurredAt, data };
      return sqs.send({ body, attributes: { type }, groupId: subjectId ?? id, deduplicationId: id }, signal);
    },
  };
}

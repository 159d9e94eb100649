import type { SqsQueue } from "@rosterd/kernel";
import type { Mirror } from "#shared/application/mirror.ts";
import type { Subscription } from "#shared/application/ports.ts";
import type { ChangeType } from "#shared/domain/events.ts";
import { mirrorRaising } from "../../application/use-cases/complete-event.ts";

export function createSqsForwarder(sqs: SqsQueue, mirrors: Mirror[]): Subscription<ChangeType> {
  return {
    name: "sqs",
    on: mirrors.flatMap(({ changes }) => changes.types),
    // An outage is not the event's fault, so this goes on for about a week before the job rests as dead.
    retry: { limit: 10_000, maxDelaySeconds: 60 },
    handle(event, { signal }) {
      const { id, type, source, subjectId, occurredAt } = event;
      const record = Reflect.get(event, mirrorRaising(type, mirrors)?.changes.field ?? "");
      const { privateMetadata: _private, version: _version, ...data } = record;
      const body = { id, type, source, subjectId, occurredAt, data };
      return sqs.send({ body, attributes: { type }, groupId: subjectId ?? id, deduplicationId: id }, signal);
    },
  };
}

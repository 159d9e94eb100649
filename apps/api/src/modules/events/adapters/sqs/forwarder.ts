import { type SqsQueue, StartupError } from "@rosterd/kernel";
import { kindNameOf } from "#mirror/domain/kind.ts";
import type { Subscription } from "#shared/application/ports.ts";
import { type ChangeType, itemOf, matchTypes } from "#shared/domain/events.ts";

export function createSqsForwarder(sqs: SqsQueue, changeTypes: string[], wanted: string[]): Subscription<ChangeType> {
  const { types, unknown } = matchTypes(wanted, changeTypes);
  if (unknown.length > 0) {
    throw new StartupError(`SQS_EVENT_TYPES has ${unknown.join(", ")}, but the types are ${changeTypes.join(", ")}.`);
  }
  return {
    name: "sqs",
    on: types as ChangeType[],
    // An outage is not the event's fault, so this goes on for about a week before the job rests as dead.
    retry: { limit: 10_000, maxDelaySeconds: 60 },
    handle(event, { signal }) {
      const { id, type } = event;
      const subjectId = event.subjectId ?? id;
      const body = itemOf({ ...event, subjectId }, Reflect.get(event, kindNameOf(type)));
      return sqs.send({ body, attributes: { type }, groupId: subjectId, deduplicationId: id }, signal);
    },
  };
}

import type { UnitOfWork } from "#shared/application/ports.ts";
import type { ClerkWebhookEvent, ParseEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { EarlierDeliveries } from "../ports/earlier-deliveries.port.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";
import { mentionsToKeep } from "./process-delivery.ts";

export interface ReadEarlierDeliveries {
  /** Notes their instances, and sets apart or erases whom else they name. It goes on from where it was stopped. */
  all(signal: AbortSignal): Promise<void>;
  /** By Clerk's id of the record, for rows that are older than the note of their instance. */
  instancesOf(subjectIds: string[]): Promise<Map<string, string>>;
}

export interface ReadEarlierDependencies extends Pick<UserRegistrationPort, "findUserDeletedAt"> {
  earlier: EarlierDeliveries;
  parseEvent: ParseEvent;
  unitOfWork: UnitOfWork;
  noteAdmitted(instanceId: string): Promise<void>;
}

export function createReadEarlierDeliveriesUseCase(dependencies: ReadEarlierDependencies): ReadEarlierDeliveries {
  const { earlier, parseEvent, unitOfWork, noteAdmitted, findUserDeletedAt } = dependencies;

  function setApart(event: ClerkWebhookEvent): Promise<void> {
    return unitOfWork(event.locks(), async () =>
      earlier.storeApart(event, await mentionsToKeep(event, findUserDeletedAt)),
    );
  }

  return {
    async all(signal) {
      const known: string[] = [];
      for (let isDone = false; !isDone; ) {
        signal.throwIfAborted();
        const { found, last } = await earlier.readPage(known);
        const events = found.flatMap(({ id, payload }) => parseEvent(id, payload) ?? []);
        for (const { instanceId } of events) {
          if (instanceId && !known.includes(instanceId))
            await noteAdmitted(instanceId).then(() => known.push(instanceId));
        }
        await Promise.all(events.filter(({ mentions }) => mentions.length > 0).map(setApart));
        await earlier.markRead(last);
        isDone = last === null;
      }
    },

    async instancesOf(subjectIds) {
      const instances = new Map<string, string>();
      for (const { subjectId, id, payload } of await earlier.findAbout(subjectIds)) {
        const instanceId = parseEvent(id, payload)?.instanceId;
        if (instanceId) instances.set(subjectId, instanceId);
      }
      return instances;
    },
  };
}

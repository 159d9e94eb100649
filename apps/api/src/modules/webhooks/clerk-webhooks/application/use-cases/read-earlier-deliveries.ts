import type { Mirror } from "#shared/application/mirror.ts";
import type { UnitOfWork } from "#shared/application/ports.ts";
import type { ClerkWebhookEvent, ParseEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { EarlierDeliveries, EarlierDelivery } from "../ports/earlier-deliveries.port.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";
import type { ApplyEvent } from "./apply-event.ts";
import { inUnitFor, mentionsToKeep, type ProcessDelivery } from "./process-delivery.ts";

export interface ReadEarlierDeliveries {
  /**
   * Notes their instances, sets apart or erases whom else they name, and applies those of the types that were not
   * mirrored then. It goes on from where it was stopped.
   */
  all(signal: AbortSignal): Promise<void>;
  /** By Clerk's id of the record, for rows that are older than the note of their instance. */
  instancesOf(subjectIds: string[]): Promise<Map<string, string>>;
}

export interface ReadEarlierDependencies extends Pick<UserRegistrationPort, "findErasedAt"> {
  earlier: EarlierDeliveries;
  parseEvent: ParseEvent<Mirror>;
  processDelivery: ProcessDelivery;
  applyEvent: ApplyEvent;
  unitOfWork: UnitOfWork;
  noteAdmitted(instanceId: string): Promise<void>;
}

export function createReadEarlierDeliveriesUseCase(dependencies: ReadEarlierDependencies): ReadEarlierDeliveries {
  const { earlier, parseEvent, unitOfWork, noteAdmitted, findErasedAt, processDelivery, applyEvent } = dependencies;

  async function catchUp(event: ClerkWebhookEvent<Mirror>, needs: EarlierDelivery["needs"]): Promise<void> {
    if (event.mentions.length > 0)
      await unitOfWork(event.locks(), async () => earlier.storeApart(event, await mentionsToKeep(event, findErasedAt)));
    if (needs === "deleting") await inUnitFor(event, unitOfWork, () => applyEvent(event));
    // As a replay, which subscribers to Clerk's own events do not hear of again.
    if (needs === "applying" && event.changes.length > 0) await processDelivery(event, { traceId: null, replay: true });
  }

  async function read(found: EarlierDelivery[], knownInstances: string[]): Promise<void> {
    const events = found.flatMap(({ id, payload, needs }) => {
      const event = parseEvent(id, payload);
      return event ? { event, needs } : [];
    });
    for (const { instanceId } of events.map(({ event }) => event)) {
      if (instanceId && !knownInstances.includes(instanceId))
        await noteAdmitted(instanceId).then(() => knownInstances.push(instanceId));
    }
    await Promise.all(events.map(({ event, needs }) => catchUp(event, needs)));
  }

  return {
    async all(signal) {
      const knownInstances: string[] = [];
      for (let isDone = false; !isDone; ) {
        signal.throwIfAborted();
        const { found, last } = await earlier.readPage(knownInstances);
        const left = await earlier.readLeft();
        await read([...found, ...left], knownInstances);
        await earlier.markRead(last);
        await earlier.markLeftRead(left.map(({ id }) => id));
        isDone = last === null && left.length === 0;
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

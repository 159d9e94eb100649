import { type Mirror, mirrorRaising } from "#shared/application/mirror.ts";
import type { QueuedEvent, RosterEvent } from "#shared/domain/events.ts";

export interface SubjectFinders {
  /** A function, since the mirrors are built after this module, which they publish through. */
  mirrors(): Mirror[];
  findPayload(deliveryId: string): Promise<Record<string, unknown> | null>;
}

export type CompleteEvent = (event: QueuedEvent) => Promise<RosterEvent>;

/** Adds to a queued event, which holds ids only, what they stand for now. */
export function createCompleteEventUseCase({ mirrors, findPayload }: SubjectFinders): CompleteEvent {
  return async (event) => {
    if (event.type.startsWith("clerk:")) return { ...event, payload: await findPayload(event.id) } as RosterEvent;
    const mirror = mirrorRaising(event.type, mirrors());
    if (!mirror) throw new Error(`No mirror of this release raises ${event.type}`);
    const { field } = mirror.changes;
    const record = await mirror.find(event.subjectId ?? "");
    if (!record) throw new Error(`The ${field} ${event.subjectId} is no longer in its table`);
    return { ...event, [field]: record } as RosterEvent;
  };
}

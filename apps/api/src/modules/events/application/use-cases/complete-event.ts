import type { Records } from "#mirror/application/ports.ts";
import { kindNameOf } from "#mirror/domain/kind.ts";
import type { QueuedEvent, RosterEvent } from "#shared/domain/events.ts";

export interface SubjectFinders {
  records: Records[];
  findPayload(deliveryId: string): Promise<Record<string, unknown> | null>;
}

export type CompleteEvent = (event: QueuedEvent) => Promise<RosterEvent>;

/** Adds to a queued event, which holds ids only, what they stand for now. */
export function createCompleteEventUseCase({ records, findPayload }: SubjectFinders): CompleteEvent {
  return async (event) => {
    if (event.type.startsWith("clerk:")) return { ...event, payload: await findPayload(event.id) } as RosterEvent;
    const field = kindNameOf(event.type);
    const ofKind = records.find(({ kind }) => kind.name === field);
    if (!ofKind) throw new Error(`No kind of this release raises ${event.type}`);
    const record = await ofKind.find(event.subjectId ?? "");
    if (!record) throw new Error(`The ${field} ${event.subjectId} is no longer in its table`);
    return { ...event, [field]: record } as RosterEvent;
  };
}

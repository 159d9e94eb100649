import type { QueuedEvent, RosterEvent } from "../../../../shared/domain/events.ts";
import type { Membership, Organization, User } from "../../../../shared/domain/records.ts";

export interface SubjectFinders {
  findUser(clerkId: string): Promise<User | undefined>;
  findOrganization(id: string): Promise<Organization | undefined>;
  findMembership(id: string): Promise<Membership | undefined>;
  findPayload(deliveryId: string): Promise<Record<string, unknown> | null>;
}

export type CompleteEvent = (event: QueuedEvent) => Promise<RosterEvent>;

/** Adds to a queued event, which holds ids only, what they stand for now. */
export function createCompleteEventUseCase(finders: SubjectFinders): CompleteEvent {
  const byKind = { user: finders.findUser, organization: finders.findOrganization, membership: finders.findMembership };

  return async (event) => {
    if (event.type.startsWith("clerk:"))
      return { ...event, payload: await finders.findPayload(event.id) } as RosterEvent;
    const kind = event.type.split(".")[0] as keyof typeof byKind;
    const record = await byKind[kind](event.subjectId ?? "");
    if (!record) throw new Error(`The ${kind} ${event.subjectId} has been removed from its table by hand`);
    return { ...event, [kind]: record } as RosterEvent;
  };
}

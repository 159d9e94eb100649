import type { Source } from "./merge.ts";

/** Each change event's type, with what its handler is given. A mirror's module adds its own, where it declares it. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by merging
export interface Changes {}

export type ChangeType = keyof Changes;

/** Starts the `svix-id` of what `rosterd send` posts, which no instance's id turns away. The signature covers it. */
export const OWN_DELIVERY_PREFIX = "msg_rosterd_";

/** A change in the mirror, or any verified Clerk event, such as `clerk:session.created`. */
export type EventType<Known = Changes> = (keyof Known & string) | `clerk:${string}`;

export interface MirrorChange {
  type: ChangeType;
  source: Source;
  /** Clerk's id of the record. */
  subjectId: string;
}

/** A job holds ids only, so that it keeps nothing of an erased user. The rest is read when the handler runs. */
export interface QueuedEvent<Type extends string = EventType> {
  /** The same on every attempt and for every handler. */
  id: string;
  type: Type;
  source: Source;
  subjectId: string | null;
  occurredAt: string;
}

/** With the record as it is now, which may be newer than the event, or a tombstone. */
export type RosterEvent<Type extends string = EventType, Known = Changes> = Type extends keyof Known
  ? QueuedEvent<Type> & Known[Type]
  : QueuedEvent<Type> & { payload: Record<string, unknown> | null };

import type { Source } from "./merge.ts";
import type { Membership, Organization, User } from "./records.ts";

export const CHANGE_TYPES = [
  "user.registered",
  "user.updated",
  "user.deleted",
  "organization.created",
  "organization.updated",
  "organization.deleted",
  "membership.created",
  "membership.updated",
  "membership.deleted",
] as const;

/** Starts the `svix-id` of what `rosterd send` posts, which no instance's id turns away. The signature covers it. */
export const OWN_DELIVERY_PREFIX = "msg_rosterd_";

export type ChangeType = (typeof CHANGE_TYPES)[number];

/** A change in the mirror, or any verified Clerk event, such as `clerk:session.created`. */
export type EventType = ChangeType | `clerk:${string}`;

export interface MirrorChange {
  type: ChangeType;
  source: Source;
  /** Clerk's id of the record. */
  subjectId: string;
}

/** A job holds ids only, so that it keeps nothing of an erased user. The rest is read when the handler runs. */
export interface QueuedEvent<Type extends EventType = EventType> {
  /** The same on every attempt and for every handler. */
  id: string;
  type: Type;
  source: Source;
  subjectId: string | null;
  occurredAt: string;
}

/** The record as it is now, which may be newer than the event, or a tombstone. */
type Subject<Type> = Type extends `user.${string}`
  ? { user: User }
  : Type extends `organization.${string}`
    ? { organization: Organization }
    : Type extends `membership.${string}`
      ? { membership: Membership }
      : { payload: Record<string, unknown> | null };

export type RosterEvent<Type extends EventType = EventType> = Type extends unknown
  ? QueuedEvent<Type> & Subject<Type>
  : never;

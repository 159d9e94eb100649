/** What made a change. */
export type Source = "webhook" | "sign-in" | "sync" | "import";

/** Each change event's type, with what its handler is given. A kind adds its own, where it is declared. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by merging
export interface Changes {}

export type ChangeType = keyof Changes;

/** The change events of a kind with this name. */
export type ChangesOf<Name extends string, Fields> = Record<
  `${Name}.${"created" | "updated" | "deleted"}`,
  Record<Name, Fields>
>;

/** Starts the `svix-id` of what `rosterd send` posts, which no instance's id turns away. The signature covers it. */
export const OWN_DELIVERY_PREFIX = "msg_rosterd_";

/** A change in the mirror, or any verified Clerk event, such as `clerk:session.created`. */
export type EventType<Known = Changes> = (keyof Known & string) | `clerk:${string}`;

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

export interface Change extends QueuedEvent<string> {
  subjectId: string;
}

/** With its place in the feed, counted from 1 with no gaps. */
export interface PlacedChange extends Change {
  position: number;
}

/** What the feed, an endpoint and SQS are given. */
export interface ChangeItem extends Change {
  /** The record as it is now, without its private metadata. Null for a session that retention has dropped. */
  data: Record<string, unknown> | null;
}

export function itemOf({ id, type, source, subjectId, occurredAt }: Change, record: object | undefined): ChangeItem {
  const { privateMetadata: _private, ...data }: Record<string, unknown> = { ...record };
  return { id, type, source, subjectId, occurredAt, data: record ? data : null };
}

/** The types that a list of "user.updated", "role.*" and "*" stands for, and those of its entries that stand for none. */
export function matchTypes(wanted: readonly string[], all: readonly string[]): { types: string[]; unknown: string[] } {
  const matches = (entry: string, type: string): boolean => [type, type.replace(/\w+$/, "*"), "*"].includes(entry);
  return {
    types: all.filter((type) => wanted.some((entry) => matches(entry, type))),
    unknown: wanted.filter((entry) => !all.some((type) => matches(entry, type))),
  };
}

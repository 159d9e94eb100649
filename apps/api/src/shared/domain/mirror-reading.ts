import type { ReadSnapshot } from "./clerk-json.ts";

/** How a mirror reads what Clerk sends. */
export interface MirrorReading<Profile extends object = object> {
  /** Its name in sync runs and in the status, such as "users". */
  kind: string;
  /** The Clerk event types whose `data` is a snapshot, and those that delete it. */
  clerkEvents: { merges: string[]; deletes: string[] };
  read: ReadSnapshot<Profile>;
  /** False for a snapshot that lacks an id which its row cannot do without. */
  isUsable?(fields: Partial<Profile>): boolean;
  /** By key in an event's `data`: the kinds of the other records that it carries. */
  embeds?: Record<string, string>;
  /** All that a unit of work must hold to merge or delete the record. */
  keysOf(id: string, fields?: Partial<Profile>): string[];
}

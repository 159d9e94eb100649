import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { reader, text, timesOf } from "#mirror/domain/read-snapshot.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import { ADDRESSEE_FIELDS, type Addressee, readAddressee } from "./addressee.ts";

export interface WaitlistEntryProfile extends Addressee, ClerkTimes {
  /** "pending", "invited", "rejected" or "completed". */
  status: string | null;
}

export interface WaitlistEntry extends Omit<WaitlistEntryProfile, "addressDigest">, Identified {}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"waitlistEntry", WaitlistEntry> {}
}

export const WAITLIST_ENTRY = defineKind<WaitlistEntryProfile>({
  name: "waitlistEntry",
  plural: "waitlistEntries",
  clerkEvents: { merges: ["waitlistEntry.created", "waitlistEntry.updated"], deletes: [] },
  parents: { address: "addressDigest" },
  fields: { ...ADDRESSEE_FIELDS, status: "text", ...TIME_FIELDS },
  listing: {
    path: "/waitlist_entries",
    locate: ({ id }) => ({ list: `/waitlist_entries?query=${encodeURIComponent(id)}` }),
  },
  read: reader((data) => ({ ...readAddressee(data), status: text(data.status), ...timesOf(data) })),
});

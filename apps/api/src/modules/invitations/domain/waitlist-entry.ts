import { reader, text, timesOf } from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";
import { type Addressee, NO_ADDRESSEE, readAddressee } from "./addressee.ts";

export interface WaitlistEntryProfile extends Addressee, ClerkTimes {
  /** "pending", "invited", "rejected" or "completed". */
  status: string | null;
}

export interface WaitlistEntry extends Omit<WaitlistEntryProfile, "addressDigest">, Identified {}

export const WAITLIST_ENTRY: RecordKind<WaitlistEntryProfile> = {
  name: "waitlistEntry",
  kind: "waitlistEntries",
  clerkEvents: { merges: ["waitlistEntry.created", "waitlistEntry.updated"], deletes: [] },
  parents: { address: "addressDigest" },
  blank: { ...NO_ADDRESSEE, status: null, ...BLANK_TIMES },
  read: reader((data) => ({ ...readAddressee(data), status: text(data.status), ...timesOf(data) })),
};

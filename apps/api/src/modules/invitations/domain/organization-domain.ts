import { eitherOf, link, objectOf, reader, text, textOf, timesOf } from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";

export interface DomainProfile extends ClerkTimes {
  organizationId: string | null;
  name: string | null;
  enrollmentMode: string | null;
  /** The statuses of its two verifications. */
  affiliationStatus: string | null;
  ownershipStatus: string | null;
}

/** An email domain whose people an organization invites or suggests. */
export interface Domain extends DomainProfile, Identified {}

const statusOf = (verification: unknown): string | null | undefined =>
  verification === undefined ? undefined : textOf(objectOf(verification).status);

export const DOMAIN: RecordKind<DomainProfile> = {
  name: "domain",
  kind: "domains",
  clerkEvents: {
    merges: ["organizationDomain.created", "organizationDomain.updated"],
    deletes: ["organizationDomain.deleted"],
  },
  parents: { organization: "organizationId" },
  blank: {
    organizationId: null,
    name: null,
    enrollmentMode: null,
    affiliationStatus: null,
    ownershipStatus: null,
    ...BLANK_TIMES,
  },
  read: reader((data) => ({
    organizationId: link(data.organization_id),
    name: text(data.name),
    enrollmentMode: text(data.enrollment_mode),
    affiliationStatus: statusOf(eitherOf(data.affiliation_verification, data.verification)),
    ownershipStatus: statusOf(data.ownership_verification),
    ...timesOf(data),
  })),
};

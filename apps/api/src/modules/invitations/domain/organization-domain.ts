import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { eitherOf, link, reader, text, timesOf } from "#mirror/domain/read-snapshot.ts";
import { objectOf, textOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";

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

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"domain", Domain> {}
}

export const DOMAIN = defineKind<DomainProfile>({
  name: "domain",
  plural: "domains",
  clerkEvents: {
    merges: ["organizationDomain.created", "organizationDomain.updated"],
    deletes: ["organizationDomain.deleted"],
  },
  parents: { organization: "organizationId" },
  fields: {
    organizationId: "text",
    name: "text",
    enrollmentMode: "text",
    affiliationStatus: "text",
    ownershipStatus: "text",
    ...TIME_FIELDS,
  },
  listing: {
    path: "/organization_domains",
    locate: ({ ownerId }) => ({
      list: `/organization_domains${ownerId ? `?organization_id=${encodeURIComponent(ownerId)}` : ""}`,
    }),
  },
  read: reader((data) => ({
    organizationId: link(data.organization_id),
    name: text(data.name),
    enrollmentMode: text(data.enrollment_mode),
    affiliationStatus: statusOf(eitherOf(data.affiliation_verification, data.verification)),
    ownershipStatus: statusOf(data.ownership_verification),
    ...timesOf(data),
  })),
});

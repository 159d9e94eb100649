import type { MirrorStore } from "#shared/application/mirror.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Deletion } from "#shared/domain/merge.ts";
import type { Membership, MembershipRow, Organization, OrganizationRow } from "../../domain/records.ts";

export interface OrganizationRepository extends MirrorStore<OrganizationRow> {
  list(query: { slug?: string; q?: string } & PageRequest): Promise<Page<Organization>>;
}

export interface MembershipFilter {
  organizationId?: string;
  identityProviderUserId?: string;
}

/**
 * In the unit of work that deletes the user or organization: makes tombstones of its memberships as the batch commits,
 * and raises `membership.deleted` for those still live then. Clerk may or may not send events for them.
 */
export type EndMemberships = (parent: Deletion) => void;

export interface MembershipRepository extends MirrorStore<MembershipRow> {
  /** Live ones only, and of two for the same user and organization, the later created. */
  list(filter: MembershipFilter, page: PageRequest): Promise<Page<Membership>>;
  endAllOfUser: EndMemberships;
  endAllOfOrganization: EndMemberships;
}

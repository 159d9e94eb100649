import type { MirrorStore, Page, PageRequest } from "../../../../shared/application/ports.ts";
import type { Deletion } from "../../../../shared/domain/merge.ts";
import type { Membership, Organization } from "../../../../shared/domain/records.ts";

export interface OrganizationRepository extends MirrorStore<Organization> {
  list(page: PageRequest): Promise<Page<Organization>>;
}

export interface MembershipFilter {
  organizationId?: string;
  identityProviderUserId?: string;
}

export interface MembershipRepository extends MirrorStore<Membership> {
  /** Live ones only, and of two for the same user and organization, the later created. */
  list(filter: MembershipFilter, page: PageRequest): Promise<Page<Membership>>;
  /** Inside a unit of work. Each makes tombstones of them all, and returns the ids of those that were live. */
  deleteAllOfUser(user: Deletion): Promise<string[]>;
  deleteAllOfOrganization(organization: Deletion): Promise<string[]>;
}

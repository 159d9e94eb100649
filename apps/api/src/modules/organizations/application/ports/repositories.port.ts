import type { ListableRecords, Records } from "#mirror/application/ports.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Membership } from "../../domain/membership.ts";
import type { Organization } from "../../domain/organization.ts";

export interface OrganizationRepository extends Records<Organization> {
  list(query: { slug?: string; q?: string } & PageRequest): Promise<Page<Organization>>;
}

export interface UserInOrganization {
  organizationId: string;
  identityProviderUserId: string;
}

/** Readers get the role and the permissions that count now, and of two for the same user and organization, the later created. */
export interface MembershipRepository extends ListableRecords<Membership> {
  findOf(pair: UserInOrganization): Promise<Membership | undefined>;
  /** The user was removed from the organization, or one of the two is deleted. */
  hasEnded(pair: UserInOrganization): Promise<boolean>;
}

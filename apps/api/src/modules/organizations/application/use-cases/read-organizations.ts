import { NotFoundError } from "@rosterd/kernel/errors";
import { isEmptyPage, type Owners } from "#shared/application/owners.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Membership } from "../../domain/membership.ts";
import type { Organization } from "../../domain/organization.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

export interface OrganizationQueries {
  getOrganization(id: string): Promise<Organization>;
  listOrganizations: OrganizationRepository["list"];
  listMembers(organizationId: string, page: PageRequest): Promise<Page<Membership>>;
  /** By our id or Clerk's. */
  listMembershipsOfUser(userId: string, page: PageRequest): Promise<Page<Membership>>;
}

interface Dependencies extends Owners {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
}

export function createOrganizationQueries({
  organizations,
  memberships,
  underUser,
  underOrganization,
}: Dependencies): OrganizationQueries {
  return {
    async getOrganization(id) {
      const organization = await organizations.find(id);
      if (!organization || organization.deletedAt) throw new NotFoundError("Organization");
      return organization;
    },
    listOrganizations: organizations.list,
    listMembers: (id, page) =>
      underOrganization(
        id,
        (organizationId) => memberships.list({ organizationId }, page),
        (found) => isEmptyPage(found) && !page.cursor,
      ),
    listMembershipsOfUser: (id, page) =>
      underUser(id, (identityProviderUserId) => memberships.list({ identityProviderUserId }, page), isEmptyPage),
  };
}
